package repm.internal.indexer.sort;

import repm.internal.text.TextSweep;

/** The record of a few longs that waits for a suffix until it is sorted, which depends on what else stays in memory. */
interface SuffixCodec {
    /** Makes the records of one sweep. */
    interface Encoder {
        /**
         * Encodes some suffixes of the current piece.
         *
         * @param offsets their positions past {@code base}, ascending
         * @param words for each, the word that starts with the letter before it
         */
        void encode(long base, int[] offsets, long[] words, int count, long[] records);
    }

    /** Returns the longs of a record. */
    int width();

    Encoder encoder(TextSweep sweep);

    /** Returns a place for one thread to load records into. */
    Suffixes newSuffixes();
}
