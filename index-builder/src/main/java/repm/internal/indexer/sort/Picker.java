package repm.internal.indexer.sort;

import repm.internal.text.TextSweep;

/** Picks, from the pieces of one sweep, the suffixes that are to be sorted: all of them, or those of the sample. */
interface Picker {
    /** The most positions of one call of {@link #pick}. */
    int MOST = 1 << 13;

    /** {@link #pick} may write this far past its count of positions. */
    int SLACK = 72;

    /** Counts the suffixes of the current piece before a position, by the bits of their first words above a shift. */
    void count(TextSweep sweep, long to, int shift, int[] counts);

    /**
     * Lists in ascending order, as offsets, at least those of some positions whose buckets lie in a range.
     *
     * @param low the least word that starts a wanted suffix, unsigned
     * @param high the greatest
     * @return how many it listed
     */
    int pick(TextSweep sweep, long from, int count, long low, long high, int[] offsets);
}
