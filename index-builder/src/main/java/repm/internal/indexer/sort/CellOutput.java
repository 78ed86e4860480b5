package repm.internal.indexer.sort;

import org.jspecify.annotations.Nullable;
import repm.internal.index.SlbWriter;
import repm.internal.indexer.sample.Depth;
import repm.internal.indexer.sample.RangeMinima;

/** Turns sorted batches into consecutive cells, completing the LCPs that go past the depth. For one thread. */
final class CellOutput {
    private final SlbWriter writer;
    private final Depth depth;
    private final RangeMinima lcps;
    private final RangeMinima.@Nullable Queries deferred;
    private long cell;

    /**
     * Prepares to write from a cell on.
     *
     * @param deferred where to ask for LCPs, tagged by cell, if the sample's are not in memory
     */
    CellOutput(
            SlbWriter writer, long firstCell, Depth depth, RangeMinima lcps, RangeMinima.@Nullable Queries deferred) {
        this.writer = writer;
        this.depth = depth;
        this.lcps = lcps;
        this.deferred = deferred;
        cell = firstCell;
    }

    /** Writes a sorted batch, without its first suffix if {@code lcpBefore} is negative. */
    void write(Batch batch, BatchSorter sorted, int lcpBefore) {
        int full = depth.letters();
        long item = batch.items[sorted.index(0)];
        int reach = Batch.reach(item);
        if (lcpBefore >= 0) {
            writer.add(batch.position(sorted.index(0)), Math.min(lcpBefore, reach), Batch.left(item));
            cell++;
        }
        for (int rank = 1; rank < batch.size; rank++, cell++) {
            int index = sorted.index(rank);
            int reachBefore = reach;
            item = batch.items[index];
            reach = Batch.reach(item);
            int common = Math.min(sorted.commonPrefix(rank), Math.min(reach, reachBefore));
            long lcp = common < full ? common : deepLcp(batch, sorted.index(rank - 1), index);
            writer.add(batch.position(index), lcp, Batch.left(item));
        }
    }

    private long deepLcp(Batch batch, int before, int index) {
        long key = batch.distanceKeys[index];
        if (key != batch.distanceKeys[before]) {
            return depth.lcpInRuns(key, batch.distanceKeys[before]);
        }
        if (deferred == null) {
            return Depth.distance(key) + lcps.min(batch.ranks[before] + 1, batch.ranks[index] + 1);
        }
        deferred.ask(batch.ranks[before] + 1, batch.ranks[index] + 1, Depth.distance(key), cell);
        return 0;
    }
}
