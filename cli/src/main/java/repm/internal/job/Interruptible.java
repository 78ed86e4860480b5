package repm.internal.job;

import java.util.function.Supplier;
import repm.internal.index.IndexFolder;

/** Runs work in an index folder so that Ctrl-C leaves nothing there that a later run could not use. */
final class Interruptible {
    private Interruptible() {}

    static <T> T run(IndexFolder folder, Supplier<T> work) {
        Thread hook = watch(folder);
        try {
            return work.get();
        } finally {
            release(hook);
        }
    }

    static Thread watch(IndexFolder folder) {
        Thread hook = new Thread(folder::discardUnlessResumable, "repm-tidy");
        Runtime.getRuntime().addShutdownHook(hook);
        return hook;
    }

    static void release(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyStopping) {
            // Then the hook is running.
        }
    }
}
