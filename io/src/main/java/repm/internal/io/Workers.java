package repm.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import repm.RepmException;

/** Runs numbered tasks on several threads, in ascending order, and rethrows the first failure. */
public final class Workers {
    /** The state of one thread, used for every task that it takes. */
    public interface Worker extends AutoCloseable {
        void run(int task);

        @Override
        default void close() {}
    }

    private Workers() {}

    public static void run(int threads, int tasks, Supplier<? extends Worker> workers) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable loop = () -> {
            try (Worker worker = workers.get()) {
                for (int task; failure.get() == null && (task = next.getAndIncrement()) < tasks; ) {
                    worker.run(task);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> others = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, tasks); i++) {
            others.add(start("repm-worker", loop));
        }
        loop.run();
        others.forEach(Workers::join);
        rethrow(failure.get());
    }

    /** Starts a thread that does not keep the process alive. */
    public static Thread start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    public static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RepmException("The run was interrupted.", e);
        }
    }

    /** Throws another thread's failure, if it had one. */
    public static void rethrow(@Nullable Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
