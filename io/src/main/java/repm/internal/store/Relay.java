package repm.internal.store;

import java.io.OutputStream;
import java.util.function.Function;
import repm.internal.resources.Workers;

/** Lets several threads write parts of one text at once, and passes those on in the order in which they were taken. */
public final class Relay {
    /** A thread that has written more than this of a part waits for its turn. */
    public static final int BYTES_PER_THREAD = 384 << 10;

    /** What one thread does, again and again. */
    public interface Leg {
        /** Takes the next part, while no other thread does, and returns whether there was one. */
        boolean take();

        /** Writes that part. */
        void write();
    }

    private final TextOut out;
    private final Object taking = new Object();
    private long taken;
    private long turn;
    private boolean failed;

    private Relay(TextOut out) {
        this.out = out;
    }

    /** Runs until no part is left. Each thread's leg is made for a text of its own to write to. */
    public static void run(int threads, TextOut out, Function<TextOut, Leg> legs) {
        Relay relay = new Relay(out);
        Workers.run(threads, threads, thread -> {
            boolean done = false;
            try {
                relay.new Runner().run(legs);
                done = true;
            } finally {
                relay.leave(done);
            }
        });
    }

    private synchronized void leave(boolean done) {
        failed |= !done;
        notifyAll();
    }

    /** Returns false if the turn will never come, as another thread has failed and is reporting that. */
    private synchronized boolean awaitTurn(long part) {
        try {
            while (turn != part && !failed) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Workers.endIfInterrupted();
        }
        return !failed;
    }

    private synchronized boolean endTurn() {
        turn++;
        notifyAll();
        return !failed;
    }

    private final class Runner extends OutputStream {
        private long part;

        void run(Function<TextOut, Leg> legs) {
            TextOut own = new TextOut(this, "a part of the output", BYTES_PER_THREAD);
            Leg leg = legs.apply(own);
            while (take(leg)) {
                leg.write();
                own.flush();
                if (!endTurn()) {
                    return;
                }
            }
        }

        private boolean take(Leg leg) {
            synchronized (taking) {
                part = taken;
                boolean some = Workers.alone(leg::take);
                taken += some ? 1 : 0;
                return some;
            }
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int count) {
            if (awaitTurn(part)) {
                Workers.alone(() -> {
                    out.writeThrough(bytes, from, count);
                    return true;
                });
            }
        }
    }
}
