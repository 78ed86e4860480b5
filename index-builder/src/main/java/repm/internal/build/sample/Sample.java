package repm.internal.build.sample;

import repm.internal.io.Budget;
import repm.internal.io.LongList;
import repm.internal.io.Words;
import repm.internal.text.Text;

/** The sorted sample: for each of its positions a rank, and for any two ranks their LCP. */
public final class Sample implements AutoCloseable {
    /** An entry, a rank, an LCP, and a little for the upper levels of the minima and for the directory. */
    private static final int BYTES_PER_POSITION = 29;

    /** Positions as {@link Depth#distanceKey} describes them, in text order. */
    final LongList entries;

    /** For each entry, {@code rank << 1}, plus 1 while it still shares that rank with another. */
    final LongList ranks;

    /** For each rank, the LCP with the rank before. */
    final RangeMinima lcps;

    private final long bytes;

    private Sample(LongList chosen, Budget allowance) {
        long count = chosen.size();
        boolean fits = residentBytes(count) <= allowance.bytes();
        bytes = fits ? residentBytes(count) : allowance.bytes() / 4;
        // A list takes memory only for the pages it uses, and needs up to twice its size as a budget to stay resident.
        Budget each = allowance.withBytes(fits ? 16 * count + 1024 : bytes / 4);
        entries = new LongList(each);
        for (long i = 0; i < count; i++) {
            entries.add(chosen.get(i));
        }
        chosen.close();
        ranks = new LongList(each).fill(count, 0);
        lcps = new RangeMinima(count, each);
    }

    /** Returns the memory that a sample of some size takes if it is resident. */
    public static long residentBytes(long count) {
        return count * BYTES_PER_POSITION;
    }

    /**
     * Sorts the chosen positions, and closes their list.
     *
     * @param allowance the part of the budget that the sample may keep
     */
    public static Sample sort(Text text, Depth depth, LongList chosen, long allowance, Budget budget) {
        Sample sample = new Sample(chosen, budget.withBytes(allowance));
        try {
            new SampleSorter(sample, depth, budget.withBytes(budget.bytes() - sample.bytes)).sort(text);
            return sample;
        } catch (RuntimeException e) {
            sample.close();
            throw e;
        }
    }

    /** Returns the memory it keeps. */
    public long bytes() {
        return bytes;
    }

    public long size() {
        return entries.size();
    }

    /** Returns for each rank its LCP with the rank before. */
    public RangeMinima lcps() {
        return lcps;
    }

    @Override
    public void close() {
        try (entries;
                ranks) {
            lcps.close();
        }
    }

    /** Finds the next sample position of any position, in a resident sample. For any thread. */
    public final class Directory {
        private final int shift;
        private final int[] firsts;

        public Directory(long textLength) {
            shift = Words.bitLength(textLength / (size() + 1));
            firsts = new int[(int) (textLength >>> shift) + 2];
            for (int slot = 0, index = 0; slot < firsts.length; slot++) {
                while (index < size() && entries.get(index) >>> 1 >>> shift < slot) {
                    index++;
                }
                firsts[slot] = index;
            }
        }

        /** Returns the index of the first sample position after a position, if the sample {@link #has} it. */
        public long after(long position) {
            int slot = (int) (position >>> shift);
            return entries.ceiling(firsts[slot], firsts[slot + 1], (position + 1) << 1);
        }

        public boolean has(long index) {
            return index < size();
        }

        public long entry(long index) {
            return entries.get(index);
        }

        public long rank(long index) {
            return ranks.get(index) >>> 1;
        }
    }

    /** Follows the next sample position of ascending positions, in any sample. Each thread needs its own. */
    public final class Cursor {
        private final long[] someEntries = new long[1024];
        private final long[] someRanks = new long[someEntries.length];
        private long unread;
        private int at;
        private int count;

        /** Moves to the first sample position after a position, and returns whether there is one. */
        public boolean moveAfter(long position) {
            while (true) {
                for (; at < count; at++) {
                    if (someEntries[at] >>> 1 > position) {
                        return true;
                    }
                }
                if (unread == size()) {
                    return false;
                }
                at = 0;
                count = entries.read(unread, someEntries);
                ranks.read(unread, someRanks);
                unread += count;
            }
        }

        public long entry() {
            return someEntries[at];
        }

        public long rank() {
            return someRanks[at] >>> 1;
        }
    }
}
