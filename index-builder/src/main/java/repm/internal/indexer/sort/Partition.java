package repm.internal.indexer.sort;

import java.util.List;

/**
 * Suffixes that are sorted together, and the cells that they fill.
 *
 * @param lcpBefore {@link Buckets#lcpBefore} of its first bucket. It is -1 in the middle of a bucket, and then the lots
 *     also hold the suffix before the first
 * @param isWhole whether it consists of whole buckets
 * @param lots in ascending position
 */
record Partition(long firstCell, long endCell, int lcpBefore, boolean isWhole, List<Lot> lots) {
    boolean continues() {
        return lcpBefore < 0;
    }

    long records() {
        return endCell - firstCell + (continues() ? 1 : 0);
    }
}
