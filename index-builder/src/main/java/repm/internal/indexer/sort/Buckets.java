package repm.internal.indexer.sort;

import java.util.ArrayList;
import java.util.List;
import repm.internal.indexer.sample.Depth;
import repm.internal.resources.Workers;
import repm.internal.store.Words;
import repm.internal.text.PackedText;
import repm.internal.text.Text;
import repm.internal.text.TextSweep;

/**
 * Counts of the suffixes by their first 16 bits or so, which fix where each bucket lies in the SLB file. A suffix that
 * meets a wildcard sooner is padded with code 0, and sorts before the suffixes that really go on so.
 */
final class Buckets {
    private final int bits;
    private final int prefixLetters;
    private final long[] firstCells;

    /** For each bucket, the most letters of its prefix that any of its suffixes really has. */
    private final byte[] longest;

    /** The counts in each slice of the text. One that passes an int is too low, which only costs a pile more extents. */
    private final int[][] inSlice;

    Buckets(Text text, int slices) {
        bits = text.layout().coding().bits();
        // Counting into 65,536 buckets would be most of the work for a tiny text.
        prefixLetters = Math.max(1, Math.min(16, Words.bitLength(text.layout().letters())) / bits);
        firstCells = new long[count() + 1];
        longest = new byte[count()];
        inSlice = new int[slices][count()];
        Workers.run(slices, slices, slice -> countSlice(TextSweep.ofSlice(text, slice, slices), inSlice[slice]));
        for (int bucket = 0; bucket < count(); bucket++) {
            firstCells[bucket + 1] += firstCells[bucket];
        }
    }

    int count() {
        return 1 << (prefixLetters * bits);
    }

    /** Returns how far to shift a word down to get its bucket. */
    int shift() {
        return 64 - prefixLetters * bits;
    }

    /** Returns where, in the current piece, the suffixes begin that are too short to fill the prefix. */
    long firstShort(TextSweep sweep) {
        return Math.max(sweep.from(), Math.min(sweep.to(), sweep.stretchEnd() - prefixLetters + 1));
    }

    /** Returns the bucket of any suffix in the current piece. */
    int bucketOf(TextSweep sweep, long position) {
        return (int) (Depth.keep(sweep.word(position), sweep.stretchEnd() - position, bits) >>> shift());
    }

    private void countSlice(TextSweep sweep, int[] own) {
        int[] whole = new int[count()];
        long unmerged = 0;
        while (sweep.next()) {
            long firstShort = firstShort(sweep);
            countWhole(sweep.words(), sweep.bit(sweep.from()), sweep.bit(firstShort), whole);
            if (firstShort < sweep.to()) {
                countShort(sweep, firstShort, own);
            }
            unmerged += firstShort - sweep.from();
            if (unmerged > Integer.MAX_VALUE / 2) {
                merge(whole, own);
                unmerged = 0;
            }
        }
        merge(whole, own);
    }

    private void countWhole(long[] words, int fromBit, int toBit, int[] counts) {
        int shift = shift();
        for (int bit = fromBit; bit < toBit; bit += bits) {
            counts[(int) (PackedText.wordAt(words, bit) >>> shift)]++;
        }
    }

    private synchronized void countShort(TextSweep sweep, long from, int[] own) {
        for (long position = from; position < sweep.to(); position++) {
            int bucket = bucketOf(sweep, position);
            firstCells[bucket + 1]++;
            own[bucket]++;
            longest[bucket] = (byte) Math.max(longest[bucket], sweep.stretchEnd() - position);
        }
    }

    private synchronized void merge(int[] whole, int[] own) {
        for (int bucket = 0; bucket < whole.length; bucket++) {
            if (whole[bucket] > 0) {
                firstCells[bucket + 1] += whole[bucket];
                own[bucket] += whole[bucket];
                longest[bucket] = (byte) prefixLetters;
                whole[bucket] = 0;
            }
        }
    }

    /** Returns how many suffixes of a partition start in a slice of the text. */
    long suffixes(Partition partition, int slice) {
        long count = 0;
        for (int bucket = partition.firstBucket(); bucket < partition.endBucket(); bucket++) {
            count += Integer.toUnsignedLong(inSlice[slice][bucket]);
        }
        return count;
    }

    /** Returns the first cell of a bucket; for {@link #count}, the number of cells. */
    long firstCell(int bucket) {
        return firstCells[bucket];
    }

    /** Returns the LCP of a bucket's first suffix with the suffix before it, unless the former is shorter than that. */
    int lcpBefore(int bucket) {
        int previous = bucket - 1;
        while (previous >= 0 && longest[previous] == 0) {
            previous--;
        }
        return previous < 0
                ? 0
                : Math.min(longest[previous], Long.numberOfLeadingZeros((long) (previous ^ bucket) << shift()) / bits);
    }

    /** Cuts the buckets that reach past a cell into partitions of at most a size, but never inside a bucket. */
    List<Partition> partitions(long fromCell, long size) {
        List<Partition> partitions = new ArrayList<>();
        for (int first = 0, end; first < count(); first = end) {
            end = first + 1;
            if (firstCells[end] > Math.max(fromCell, firstCells[first])) {
                while (end < count() && firstCells[end + 1] - firstCells[first] <= size) {
                    end++;
                }
                partitions.add(new Partition(first, end, firstCells[first], firstCells[end], lcpBefore(first)));
            }
        }
        return partitions;
    }
}
