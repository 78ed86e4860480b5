package repm.internal.indexer.sort;

import org.jspecify.annotations.Nullable;
import repm.internal.text.TextSweep;

/** What is written to a {@link Pile} for a suffix, which depends on how much else stays in memory. */
interface SuffixCodec {
    /** Returns the usual size of a stored suffix. */
    int recordBytes();

    /** Returns the most bytes that a pile takes for some suffixes that start within a span of the text. */
    long pileBytes(long suffixes, long span);

    /** Returns the memory that a suffix takes while it is sorted. */
    int bytesPerSuffix();

    /**
     * Adds every suffix of a sweep to the pile of its bucket.
     *
     * @param piles by bucket; null for buckets that are not wanted now
     */
    void distribute(TextSweep sweep, Buckets buckets, @Nullable Pile[] piles);

    Batch newBatch(int capacity);

    /** Refills a batch from {@link #newBatch}, as far as it holds and the reader has. */
    void load(Pile.Reader reader, Batch batch);

    void store(Batch batch, int index, Pile pile);
}
