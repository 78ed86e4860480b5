package repm.internal.indexer.sort;

import java.util.List;

/** Sorts the suffixes of a round out into partitions, in one sweep of the text on all threads. */
interface Distributor extends AutoCloseable {
    /** Returns the most suffixes of a round. */
    long roundCells();

    /** Returns the most suffixes that one thread sorts at a time. */
    int capacity();

    /** Returns whether the threads' batches may stay in memory while it distributes. */
    boolean leavesRoomForBatches();

    /** Returns the partitions of a range of buckets, which last until the next call. */
    List<Partition> distribute(int firstBucket, int endBucket);

    @Override
    default void close() {}
}
