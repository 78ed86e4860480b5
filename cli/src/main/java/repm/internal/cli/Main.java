package repm.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import repm.internal.index.IndexFolder;
import repm.internal.index.NativeLibraries;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        preloadIfIndexed(arguments);
        Console console = new Console(
                Path.of(""),
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        System.exit(RepmCommand.run(console, arguments));
    }

    /** Loads LMDB while the options are parsed, if the run looks as if it will open an index. */
    private static void preloadIfIndexed(String[] arguments) {
        String[] here = new File(".").list();
        for (String[] names : List.of(arguments, here == null ? arguments : here)) {
            for (String name : names) {
                if (name.endsWith(IndexFolder.EXTENSION) || name.endsWith(IndexFolder.EXTENSION + "/")) {
                    NativeLibraries.preloadCatalog();
                    return;
                }
            }
        }
    }
}
