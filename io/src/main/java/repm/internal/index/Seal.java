package repm.internal.index;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repm.RepmException;
import repm.internal.input.Fingerprint;
import repm.internal.input.Source;
import repm.internal.store.DiskFile;
import repm.internal.store.Failures;

/**
 * The small text file that marks an index as whole. It names the format, so that a newer one is refused before anything
 * else is read, and it holds the catalog's fingerprint, since LMDB has no checksums and would crash on a damaged page.
 */
final class Seal {
    static final int FORMAT = 1;

    private static final String PREFIX = "repm index format ";
    private static final int MAX_BYTES = 256;

    private Seal() {}

    /** Seals a folder whose files are all synced. */
    static void write(Path folder) throws IOException {
        Path draft = folder.resolve(IndexFolder.SEAL_DRAFT);
        Files.writeString(draft, expected(folder.resolve(IndexFolder.CATALOG)), US_ASCII);
        DiskFile.sync(draft);
        Files.move(draft, folder.resolve(IndexFolder.SEAL), StandardCopyOption.ATOMIC_MOVE);
        DiskFile.sync(folder);
    }

    static boolean vouchesFor(Path seal, Path catalog) {
        return Files.exists(catalog) && read(seal).equals(expected(catalog));
    }

    private static String read(Path seal) {
        try (InputStream in = Files.newInputStream(seal)) {
            return new String(in.readNBytes(MAX_BYTES), US_ASCII);
        } catch (IOException e) {
            throw Failures.of("read", seal, e);
        }
    }

    static void check(Path folder) {
        Path path = folder.resolve(IndexFolder.SEAL);
        String text = read(path);
        if (!text.startsWith(PREFIX + FORMAT + "\n")) {
            Matcher version = Pattern.compile(PREFIX + "([1-9]\\d*)\n").matcher(text);
            if (version.lookingAt()) {
                throw new RepmException(
                        folder + " has index format " + version.group(1) + " but this repm reads format " + FORMAT
                                + "; upgrade repm, or rebuild the index with repm index --force.");
            }
            throw Failures.damaged(path, "it names no format");
        }
        if (!text.equals(expected(folder.resolve(IndexFolder.CATALOG)))) {
            throw Failures.damaged(folder.resolve(IndexFolder.CATALOG), "it differs from what " + path + " records");
        }
    }

    private static String expected(Path file) {
        Fingerprint catalog = Fingerprint.of(new Source(file));
        return PREFIX + FORMAT + "\ncatalog " + catalog.size() + " " + Long.toHexString(catalog.checksums()) + "\n";
    }
}
