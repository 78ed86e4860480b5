package repm.internal.indexer.sort;

/** Neighbouring buckets that are sorted together, the cells they fill, and {@link Buckets#lcpBefore} of the first. */
record Partition(int firstBucket, int endBucket, long firstCell, long endCell, int lcpBefore) {
    long size() {
        return endCell - firstCell;
    }
}
