package repm.internal.build.sample;

import java.util.Arrays;
import repm.internal.io.Budget;
import repm.internal.io.ExternalSorter;
import repm.internal.io.LongList;
import repm.internal.io.Words;

/** An array whose values only fall, with the minimum of any range. Each level holds the minima of 32 entries below. */
public final class RangeMinima implements AutoCloseable {
    private static final int FAN_BITS = 5;
    private static final int FAN_MASK = (1 << FAN_BITS) - 1;

    /** A range within a block of this many entries touches the two lowest levels at one place each. */
    private static final long BLOCK_MASK = (1 << (2 * FAN_BITS)) - 1;

    private final LongList[] levels;

    /** Receives the answer to a query. */
    public interface Answers {
        void accept(long tag, long value);
    }

    /** Creates an array of the greatest value; {@code budget} is that of the lowest level. */
    RangeMinima(long size, Budget budget) {
        levels = new LongList[Words.bitLength(size) / FAN_BITS + 1];
        Arrays.setAll(
                levels,
                level -> new LongList(level == 0 ? budget : budget.share(0.25))
                        .fill((size >>> (level * FAN_BITS)) + 1, Long.MAX_VALUE));
    }

    /** Returns whether {@link #min} is cheap in any order, and open to many threads. */
    public boolean isResident() {
        for (LongList level : levels) {
            if (!level.isResident()) {
                return false;
            }
        }
        return true;
    }

    /** Threads may lower different entries at once while the array is resident. */
    void lower(long index, long value) {
        levels[0].set(index, Math.min(value, levels[0].get(index)));
        if (levels.length > 1 && levels[1].get(index >>> FAN_BITS) > value) {
            lowerAbove(index, value);
        }
    }

    private synchronized void lowerAbove(long index, long value) {
        for (int level = 1; level < levels.length && levels[level].get(index >>> (level * FAN_BITS)) > value; level++) {
            levels[level].set(index >>> (level * FAN_BITS), value);
        }
    }

    /** Returns the minimum of {@code [from, to)}. */
    public long min(long from, long to) {
        long min = Long.MAX_VALUE;
        long low = from;
        long high = to;
        for (int level = 0; low < high; level++, low >>>= FAN_BITS, high >>>= FAN_BITS) {
            for (; low < high && (low & FAN_MASK) != 0; low++) {
                min = Math.min(min, levels[level].get(low));
            }
            while (low < high && (high & FAN_MASK) != 0) {
                min = Math.min(min, levels[level].get(--high));
            }
        }
        return min;
    }

    @Override
    public void close() {
        for (LongList level : levels) {
            level.close();
        }
    }

    /** Queries that wait to be answered in one sweep, for an array that is not resident. */
    public final class Queries implements AutoCloseable {
        private final ExternalSorter parts;
        private final ExternalSorter results;

        public Queries(Budget budget) {
            parts = new ExternalSorter(4, budget.share(0.5));
            results = new ExternalSorter(2, budget.share(0.5));
        }

        /** Asks for {@code addend} plus the minimum of {@code [from, to)}. Any thread may ask. */
        public synchronized void ask(long from, long to, long addend, long tag) {
            long firstBorder = Math.min(to, (from | BLOCK_MASK) + 1);
            long lastBorder = Math.max(firstBorder, to & ~BLOCK_MASK);
            parts.add(from, firstBorder, addend, tag);
            if (lastBorder < to) {
                parts.add(lastBorder, to, addend, tag);
            }
            answer(firstBorder, lastBorder, addend, tag);
        }

        private void answer(long from, long to, long addend, long tag) {
            long min = min(from, to);
            if (min != Long.MAX_VALUE) {
                results.add(tag, addend + min);
            }
        }

        /** Gives the answers in the order of their tags. */
        public synchronized void answerAll(Answers answers) {
            while (parts.next()) {
                answer(parts.get(0), parts.get(1), parts.get(2), parts.get(3));
            }
            for (long previous = -1; results.next(); previous = results.get(0)) {
                if (results.get(0) != previous) {
                    answers.accept(results.get(0), results.get(1));
                }
            }
        }

        @Override
        public void close() {
            try (results) {
                parts.close();
            }
        }
    }
}
