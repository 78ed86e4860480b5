package repm.internal.indexer.sort;

import org.jspecify.annotations.Nullable;
import repm.internal.indexer.sample.Depth;
import repm.internal.indexer.sample.RangeMinima;
import repm.internal.indexer.sample.SampleSorter;

/** Turns sorted batches into consecutive cells, completing the LCPs at wildcards and past the depth. For one thread. */
final class CellOutput {
    private final SortTarget.Range range;
    private final Depth depth;
    private final RangeMinima lcps;
    private final RangeMinima.@Nullable Queries deferred;

    /** For each code, its letter. */
    private final int[] letters = new int[256];

    /**
     * Prepares to fill a range.
     *
     * @param deferred where to ask for LCPs, if the sample's are not in memory
     */
    CellOutput(SortTarget.Range range, Depth depth, RangeMinima lcps, RangeMinima.@Nullable Queries deferred) {
        this.range = range;
        this.depth = depth;
        this.lcps = lcps;
        this.deferred = deferred;
        for (int code = 0; code < letters.length; code++) {
            letters[code] = depth.coding().letter(code) & 0xFF;
        }
    }

    /** Writes a sorted batch, whose keys it uses up, without its first suffix if that has been written before. */
    void write(BatchSorter batch, boolean continues) {
        int first = continues ? 1 : 0;
        makeCells(batch, range.nextTag() - first);
        range.add(batch.keys, batch.spare, first, batch.size);
    }

    private void makeCells(BatchSorter batch, long firstTag) {
        Suffixes suffixes = batch.suffixes;
        KeyLayout layout = suffixes.layout;
        long[] keys = batch.keys;
        long[] lengths = batch.spare;
        char[] common = batch.common;
        long before = 0;
        long spareBefore = 0;
        for (int rank = 0; rank < batch.size; rank++) {
            long key = keys[rank];
            long handle = layout.handle(key);
            long lcp = common[rank];
            int left = letters[(int) (key & layout.leftMask) >>> 1];
            if (((key | before) & KeyLayout.EDGE) != 0 || lcp == suffixes.depth) {
                lcp = Math.min(lcp, Math.min(reach(suffixes, before), reach(suffixes, key)));
                lcp = lcp < suffixes.depth
                        ? lcp
                        : deepLcp(
                                spareBefore,
                                lengths[rank],
                                batch.ranks[rank - 1] + 1,
                                batch.ranks[rank] + 1,
                                firstTag + rank);
                left = (key & KeyLayout.EDGE) == 0 || suffixes.hasLeft(handle) ? left : 0;
            }
            keys[rank] = suffixes.position(handle) << 8 | left;
            spareBefore = lengths[rank];
            lengths[rank] = lcp;
            before = key;
        }
    }

    private static int reach(Suffixes suffixes, long key) {
        return (key & KeyLayout.EDGE) == 0 ? suffixes.depth : suffixes.reach(suffixes.layout.handle(key));
    }

    /** Takes the distance keys of two suffixes, and the range of the sample's LCPs that lies between their ranks. */
    private long deepLcp(long keyBefore, long key, long from, long to, long tag) {
        if (key != keyBefore) {
            return depth.lcpInRuns(key, keyBefore);
        }
        if (from == to) {
            return SampleSorter.TIED;
        }
        if (deferred == null) {
            return Depth.distance(key) + lcps.min(from, to);
        }
        deferred.ask(from, to, Depth.distance(key), tag);
        return 0;
    }
}
