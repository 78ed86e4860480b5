package repm.internal.indexer.sort;

import java.util.Arrays;
import java.util.stream.IntStream;
import repm.internal.indexer.sample.Depth;

/**
 * Suffixes that cut a set too big for memory into pieces. A splitter goes into the pieces on both its sides, so that each
 * piece holds the suffix before its first and needs nothing from its neighbour.
 */
final class Splitters {
    private final Batch batch;
    private final int depth;
    private final int[] indexes;

    /** The common prefix of every two splitters. */
    private final int[] shared;

    /** Takes evenly spaced splitters from a sample of at least as many suffixes as there are to be pieces. */
    Splitters(Batch sample, Depth depth, int pieces) {
        this.depth = depth.letters();
        batch = sample;
        BatchSorter sorter = new BatchSorter(sample, depth);
        sorter.sort();
        indexes = new int[pieces - 1];
        for (int i = 0; i < indexes.length; i++) {
            indexes[i] = sorter.index((int) ((i + 1L) * sample.size / pieces));
            sample.resolve(indexes[i]);
        }
        shared = new int[indexes.length * indexes.length];
        long[] items =
                IntStream.of(indexes).mapToLong(index -> sample.items[index]).toArray();
        Arrays.setAll(
                shared, pair -> sample.commonPrefix(items[pair / items.length], sample, items[pair % items.length], 0));
    }

    /** Returns the piece of a suffix. Letters shared with both bounds of the search are not compared again. */
    int pieceOf(Batch other, int index) {
        int low = 0;
        int lowCommon = 0;
        int highCommon = 0;
        int twin = -1;
        for (int high = indexes.length; low < high; ) {
            int middle = (low + high) >>> 1;
            int splitter = indexes[middle];
            // Once the suffix has matched a splitter in full, it shares with the others what that twin does.
            int common = twin >= 0
                    ? shared[twin * indexes.length + middle]
                    : other.commonPrefix(
                            other.items[index], batch, batch.items[splitter], Math.min(lowCommon, highCommon));
            if (common == depth && twin < 0) {
                other.resolve(index);
                twin = middle;
            }
            if (other.compare(index, batch, splitter, common) > 0) {
                low = middle + 1;
                lowCommon = common;
            } else {
                high = middle;
                highCommon = common;
            }
        }
        return low;
    }

    /** Returns whether a position is the splitter that ends a piece. */
    boolean ends(int piece, long position) {
        return piece < indexes.length && batch.position(indexes[piece]) == position;
    }
}
