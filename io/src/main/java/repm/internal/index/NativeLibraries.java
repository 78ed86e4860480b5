package repm.internal.index;

import java.io.File;
import java.io.IOException;
import java.util.List;
import repm.RepmException;
import repm.internal.io.Workers;

/** Prepares the ground for lmdbjava and Chronicle, whose defaults do not suit a command-line tool. */
public final class NativeLibraries {
    private static boolean prepared;

    private NativeLibraries() {}

    /** Starts loading LMDB on another thread, since that takes as long as a small job. */
    public static void preloadCatalog() {
        preload(Catalog::loadLibrary);
    }

    /** Likewise for Chronicle. */
    public static void preloadMapping() {
        preload(MappedWindows::loadLibrary);
    }

    private static void preload(Runnable load) {
        Workers.start("repm-preload", load).setUncaughtExceptionHandler((thread, failure) -> {
            // The first real use meets the same failure, and reports it.
        });
    }

    static synchronized void prepare() {
        if (prepared) {
            return;
        }
        // Chronicle would otherwise load system.properties from the working directory or its parent.
        setDefault("system.properties", "/dev/null/none");
        setDefault("chronicle.announcer.disable", "true");
        // Generating stubs for every LMDB function takes longer than the few calls of a run do.
        setDefault("jnr.ffi.asm.enabled", "false");
        String folder = executableFolder();
        setDefault("lmdbjava.extract.dir", folder);
        setDefault("jffi.extract.dir", folder);
        prepared = true;
    }

    private static void setDefault(String key, String value) {
        System.getProperties().putIfAbsent(key, value);
    }

    /** Native libraries are unpacked before they are loaded, and clusters often mount the temp folder noexec. */
    private static String executableFolder() {
        String temp = System.getProperty("java.io.tmpdir");
        for (String folder :
                List.of(temp, System.getProperty("user.dir"), System.getProperty("user.home"), "/var/tmp")) {
            File probe = new File(folder, ".repm-probe-" + System.nanoTime());
            try {
                if (probe.createNewFile()) {
                    boolean runs = probe.setExecutable(true) && probe.canExecute();
                    if (probe.delete() && runs) {
                        return folder;
                    }
                }
            } catch (IOException notWritable) {
                // The next folder may do.
            }
        }
        throw new RepmException("No folder can hold repm's native libraries (" + temp
                + " is read-only or noexec); set TMPDIR to a folder that allows programs.");
    }
}
