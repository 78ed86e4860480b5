package repm.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import repm.internal.io.Destination;
import repm.internal.io.Failures;
import repm.internal.job.Workspace;

/** Where results go. */
final class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 40,
            description = "Default: standard output. The file appears only when complete; .gz compresses.")
    @Nullable
    Path file;

    /** Opens the destination, refusing one that would overwrite an input. */
    Destination open(Workspace workspace, OutputStream standardOutput, List<Path> inputs) {
        if (file == null || file.toString().equals("-")) {
            return Destination.of(standardOutput);
        }
        Path target = workspace.directory().resolve(file);
        for (Path input : inputs) {
            UsageError.unless(
                    !isSameFile(workspace.directory().resolve(input), target),
                    "-o " + file + " is also an input; choose another name.");
        }
        return Destination.of(target);
    }

    private static boolean isSameFile(Path a, Path b) {
        try {
            return Files.isRegularFile(a) && Files.isRegularFile(b) && Files.isSameFile(a, b);
        } catch (IOException e) {
            throw Failures.of("read", a, e);
        }
    }
}
