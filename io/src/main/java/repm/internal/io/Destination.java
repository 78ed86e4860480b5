package repm.internal.io;

import static java.util.Objects.requireNonNull;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import repm.RepmException;

/** Where results go: standard output, or a file that appears under its name only when it is complete. */
public final class Destination implements AutoCloseable {
    private final @Nullable Path file;
    private @Nullable Path draft;
    private @Nullable OutputStream stream;
    private @Nullable TextOut text;

    private Destination(@Nullable Path file, @Nullable OutputStream stream) {
        this.file = file;
        this.stream = stream;
    }

    public static Destination of(OutputStream standardOutput) {
        return new Destination(null, standardOutput);
    }

    /** Prepares to write a file, compressed if its name ends in {@code .gz}. It fails now if it would fail later. */
    public static Destination of(Path file) {
        if (Files.isDirectory(file)) {
            throw new RepmException(file + " is a folder; give -o the name of a file.");
        }
        Destination destination = new Destination(file, null);
        try {
            if (!destination.isDevice()) {
                Files.delete(Files.createFile(draftOf(target(file))));
            }
        } catch (IOException e) {
            throw Failures.of("write", file, e);
        }
        return destination;
    }

    /** A pipe or a device must be written as it is, since renaming would replace it. */
    private boolean isDevice() {
        return file == null
                || (Files.exists(file) && !Files.isRegularFile(file))
                || file.startsWith("/dev/fd")
                || file.startsWith("/dev/stdout");
    }

    private static Path target(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file;
    }

    private static Path draftOf(Path target) {
        return target.resolveSibling(".repm-" + Long.toHexString(Words.mix(System.nanoTime())) + ".partial");
    }

    /** Returns the text stream, opening the file at the first call. */
    public TextOut text() {
        if (text == null) {
            if (file != null) {
                stream = open(file);
            }
            text = new TextOut(requireNonNull(stream), file == null ? "standard output" : file.toString());
        }
        return text;
    }

    private OutputStream open(Path name) {
        try {
            if (!isDevice()) {
                draft = draftOf(target(name));
                draft.toFile().deleteOnExit();
            }
            OutputStream out = new FileOutputStream((draft == null ? name : draft).toFile(), true);
            return name.toString().endsWith(".gz") ? new QuickGzip(out) : out;
        } catch (IOException e) {
            throw Failures.of("write", name, e);
        }
    }

    /** Declares the output complete. */
    public void commit() {
        text().flush();
        try {
            if (file != null) {
                requireNonNull(stream).close();
            }
            if (file != null && draft != null) {
                DiskFile.sync(draft);
                Files.move(draft, target(file), StandardCopyOption.ATOMIC_MOVE);
                draft = null;
            }
        } catch (IOException e) {
            throw Failures.of("write", String.valueOf(file), e);
        }
    }

    /** Removes a file that was not committed. */
    @Override
    public void close() {
        if (draft == null) {
            return;
        }
        try {
            Files.deleteIfExists(draft);
            if (stream != null) {
                stream.close();
            }
        } catch (IOException alreadyFailed) {
            // The failure that kept it from being committed is the one to report.
        }
    }

    /** Higher levels take several times as long as finding the rows, for a few percent. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(3);
        }
    }
}
