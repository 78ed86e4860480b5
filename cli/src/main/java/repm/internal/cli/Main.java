package repm.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import repm.internal.index.Index;
import repm.internal.index.IndexFolder;
import repm.internal.index.SlbBlock;
import repm.internal.resources.Budget;
import repm.internal.resources.Workers;

/** The entry point. */
public final class Main {
    /** The scan of a larger index takes seconds, and its catalog memory that counts. */
    private static final long SMALL_CATALOG = 1 << 20;

    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);

        warmUp(arguments);
        Console console = new Console(
                Path.of(""),
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        System.exit(RepmCommand.run(console, arguments));
    }

    /** Opens an index that is named, on another thread while the options are parsed, since loading the classes for that takes as long. */
    private static void warmUp(String[] arguments) {
        for (String name : arguments) {
            long catalogBytes = new File(name, IndexFolder.CATALOG).length();
            if (catalogBytes > 0 && catalogBytes < SMALL_CATALOG) {
                Workers.start("repm-preload", new Runnable() {
                    @Override
                    public void run() {
                        try (Index index = Index.open(Path.of(name));
                                SlbBlock first = index.newReader()) {
                            first.load(0);
                            index.text().records(Budget.none()).name(0);
                        } catch (RuntimeException e) {
                            // The job meets the same failure, and reports it.
                        }
                    }
                });
                return;
            }
        }
    }
}
