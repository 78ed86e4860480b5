package repm.internal.input;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import repm.RepmException;
import repm.internal.store.Failures;

/**
 * An input named by the user.
 *
 * @param path a file, a pipe, or {@code -} for standard input
 */
public record Source(Path path) {
    private static final Set<String> COMPRESSED = Set.of("gz", "bgz", "bz2", "xz", "zst", "zstd", "z");

    public boolean isStandardInput() {
        return path.toString().equals("-");
    }

    /** Returns whether it can be read more than once. */
    public boolean isFile() {
        return !isStandardInput() && Files.isRegularFile(path);
    }

    /** Returns the size in bytes, or 0 if it is not known in advance. */
    public long size() {
        return isFile() ? path.toFile().length() : 0;
    }

    /** Returns the file name without its compression and format extensions: {@code k12.v2} for k12.v2.fa.gz. */
    public String genomeName() {
        if (isStandardInput()) {
            return "stdin";
        }
        StringBuilder name = new StringBuilder(String.valueOf(path.getFileName()));
        for (int dot = name.lastIndexOf("."); dot > 0; dot = name.lastIndexOf(".")) {
            String extension = name.substring(dot + 1).toLowerCase(Locale.ROOT);
            if (extension.chars().allMatch(Character::isDigit)) {
                break; // The version of an accession, as in NC_000913.3.
            }
            name.setLength(dot);
            if (!COMPRESSED.contains(extension)) {
                break;
            }
        }
        for (int i = 0; i < name.length(); i++) {
            if (Character.isISOControl(name.charAt(i))) {
                name.setCharAt(i, '_');
            }
        }
        return name.toString();
    }

    /** Fails at once if there is nothing here to read. */
    public void requireReadable() {
        if (Files.isDirectory(path)) {
            throw new RepmException(path + " is a folder, and not a finished index; name a file or an index.");
        }
        if (!isStandardInput() && !Files.isReadable(path)) {
            throw Failures.of(
                    "read",
                    path,
                    Files.exists(path) ? new AccessDeniedException(toString()) : new NoSuchFileException(toString()));
        }
    }

    InputStream open() throws IOException {
        requireReadable();
        return isStandardInput() ? System.in : new FileInputStream(path.toFile());
    }

    @Override
    public String toString() {
        return isStandardInput() ? "standard input" : path.toString();
    }
}
