package repm.internal.indexer.sample;

import repm.internal.resources.Budget;
import repm.internal.resources.Share;
import repm.internal.spill.LongList;
import repm.internal.store.Words;
import repm.internal.text.Text;

/**
 * A sorted sample of the suffixes, which orders any two that share many letters, and gives their LCP, in constant time.
 *
 * <p>The sample is a string synchronizing set (Kempa and Kociumaka 2019): whether a position is in it depends only on the
 * letters that follow it, so equal text has sample positions at equal offsets. Take two suffixes that share the first
 * {@link Depth#letters}. Outside periodic runs, their next sample positions lie the same distance d ahead, and then
 *
 * <pre>
 *   suffix p   | d equal letters | sample suffix of rank r ...       order:  that of r and s
 *   suffix q   | d equal letters | sample suffix of rank s ...       LCP:    d + least of lcps(r + 1 .. s)
 * </pre>
 *
 * Inside a run the distances differ, and decide alone ({@link Depth#distanceKey}). A megabase repeat therefore costs the
 * sorter no more than one as long as the depth.
 *
 * <pre>
 * entry | position, 63 bits | 1 if it ends a run upwards |
 * rank  | rank of the first of its ties, 63 bits | 1 while it has ties |
 * </pre>
 *
 * <p>{@link SyncScanner} proposes about 2 in w positions, {@link SamplePositions} keeps those in repeats, and {@link
 * SampleSorter} ranks them. Each takes 29 bytes. A sample that does not fit lives on disk, and is then only swept, through
 * a {@link Cursor} and {@link RangeMinima.Queries}.
 */
public final class Sample {
    /** An entry, a rank, an LCP, and a little for the upper levels of the minima and for the directory. */
    private static final int BYTES_PER_POSITION = 29;

    /** Positions as {@link Depth#distanceKey} describes them, in text order. */
    final LongList entries;

    /** For each entry, {@code rank << 1}, plus 1 while it still shares that rank with another. */
    final LongList ranks;

    /** For each rank, the LCP with the rank before. */
    final RangeMinima lcps;

    private Sample(LongList chosen, Budget budget) {
        long count = chosen.size();
        long unit = budget.bytes() / BYTES_PER_POSITION;
        entries = LongList.ofSize(count, budget.piece(8 * unit));
        for (long i = 0; i < count; i++) {
            entries.add(chosen.get(i));
        }
        chosen.close();
        ranks = LongList.ofSize(count, budget.piece(8 * unit)).fill(count, 0);
        lcps = new RangeMinima(count, budget.piece(8 * unit), budget.rest());
    }

    /** Returns the memory that a sample of some size takes if it is resident. */
    public static long residentBytes(long count) {
        return (count + 1) * BYTES_PER_POSITION;
    }

    /**
     * Sorts the chosen positions, and closes their list. The sample stays reserved in the budget: whole if it fits an
     * allowance, and otherwise as caches of a quarter of that.
     */
    public static Sample sort(Text text, Depth depth, LongList chosen, long allowance, Budget budget) {
        long whole = residentBytes(chosen.size());
        Sample sample = new Sample(chosen, budget.reserve(Share.SAMPLE, whole <= allowance ? whole : allowance / 4));
        try (Budget sorting = budget.reserve(Share.SAMPLE_SORTING)) {
            new SampleSorter(sample, depth, sorting).sort(text);
        }
        return sample;
    }

    public long size() {
        return entries.size();
    }

    /** Returns for each rank its LCP with the rank before. */
    public RangeMinima lcps() {
        return lcps;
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
            // Invariant: all entries before the one at hand are at or before the position.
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
