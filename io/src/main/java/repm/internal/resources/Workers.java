package repm.internal.resources;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import repm.RepmException;

/**
 * Runs numbered tasks on several threads, in ascending order, and rethrows the first failure. No thread outlives the
 * call: an interrupt of the caller is passed on to the others, and they are waited for.
 */
public final class Workers {
    /** The state of one thread, used for every task that it takes. */
    public interface Worker extends AutoCloseable {
        void run(int task);

        @Override
        default void close() {}
    }

    private Workers() {}

    /** Runs tasks that need no memory to speak of. */
    public static void run(int threads, int tasks, Worker work) {
        run(threads, tasks, Budget.none(), own -> work);
    }

    /** Gives each thread an equal part of a budget for as long as it runs, and a worker that is made from that. */
    public static void run(int threads, int tasks, Budget budget, Function<Budget, Worker> workers) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable loop = () -> {
            try (Budget own = budget.reserve(Share.WORKER, budget.bytes() / threads);
                    Worker worker = workers.apply(own)) {
                for (int task; failure.get() == null && (task = next.getAndIncrement()) < tasks; ) {
                    endIfInterrupted();
                    worker.run(task);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> others = new ArrayList<>();
        try {
            while (others.size() + 1 < Math.min(threads, tasks)) {
                others.add(start("repm-worker", loop));
            }
        } catch (OutOfMemoryError noMoreThreads) {
            // A site may limit threads (ulimit -u). Those that did start take all the tasks.
        }
        loop.run();
        others.forEach(thread -> join(thread, () -> others.forEach(Thread::interrupt)));
        rethrow(failure.get());
    }

    /** Starts a thread that does not keep the process alive. */
    public static Thread start(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Waits for a thread to end. An interrupt is kept for later. */
    public static void join(Thread thread) {
        join(thread, () -> {});
    }

    private static void join(Thread thread, Runnable onInterrupt) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
                onInterrupt.run();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Ends the work of a thread that has been interrupted, and leaves it marked as such. */
    public static void endIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new RepmException("The run was interrupted.");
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
