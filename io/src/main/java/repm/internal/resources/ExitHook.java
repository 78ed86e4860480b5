package repm.internal.resources;

import repm.RepmException;

/** Something to tidy if the process is told to stop, as by Ctrl-C, before this is closed. */
public final class ExitHook implements AutoCloseable {
    private final Thread thread;

    public ExitHook(Runnable tidy) {
        thread = new Thread(tidy, "repm-tidy");
        try {
            Runtime.getRuntime().addShutdownHook(thread);
        } catch (IllegalStateException stopping) {
            throw new RepmException("The run was stopped.", stopping);
        }
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(thread);
        } catch (IllegalStateException alreadyStopping) {
            // Then the hook is running.
        }
    }
}
