package repm.internal.job;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import repm.RepmException;
import repm.internal.io.Budget;
import repm.internal.io.Progress;

/**
 * Where a job runs and what it may use.
 *
 * @param directory where indexes are looked for and written
 * @param tempDir null to spill beside the index
 */
public record Workspace(
        Path directory,
        long workingBytes,
        int threads,
        @Nullable Path tempDir,
        Progress progress) {
    /** Returns the whole budget, spilling into the stated folder, else the first that can be written. */
    public Budget budget(Path preferred) {
        if (tempDir != null && !isWritable(tempDir)) {
            throw new RepmException(tempDir + " is not a folder that can be written; choose another --temp-dir.");
        }
        Path fallback = isWritable(directory) ? directory : Path.of(System.getProperty("java.io.tmpdir"));
        return new Budget(
                workingBytes, threads, tempDir != null ? tempDir : isWritable(preferred) ? preferred : fallback);
    }

    public Budget budget() {
        return budget(directory);
    }

    /** Returns the whole budget for work on an index. */
    public Budget beside(Path index) {
        Path parent = index.toAbsolutePath().normalize().getParent();
        return budget(parent == null ? directory : parent);
    }

    private static boolean isWritable(Path folder) {
        return Files.isDirectory(folder) && Files.isWritable(folder);
    }
}
