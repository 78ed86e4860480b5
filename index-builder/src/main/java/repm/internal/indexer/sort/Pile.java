package repm.internal.indexer.sort;

import java.io.Reader;
import java.util.Arrays;
import repm.internal.store.Failures;
import repm.internal.store.Words;

/**
 * Records on disk, written once and then read. It lies in a few large extents, so that reading it is sequential however
 * many piles were being written at once. A checksum guards it on the way.
 */
final class Pile implements Lot {
    private static final long[] CLOSED = {};
    private static final int READ_RECORDS = 4096;

    private final SpillFile spill;
    private final int width;
    private final long extentWords;
    private long[] buffer;
    private int filled;
    private long[] extents;
    private long words;
    private long checksum;

    Pile(SpillFile spill, int width, long expectedRecords, int bufferRecords) {
        this.spill = spill;
        this.width = width;
        extentWords = width * Math.max(1, expectedRecords);
        buffer = new long[(int) Math.min(extentWords, (long) width * bufferRecords)];
        extents = new long[] {spill.allocate(8 * extentWords)};
    }

    /** Adds the record that starts at a place in an array. */
    void add(long[] records, int from) {
        if (filled == buffer.length) {
            flush();
        }
        for (int word = 0; word < width; word++) {
            buffer[filled + word] = records[from + word];
        }
        filled += width;
    }

    private void flush() {
        checksum = Words.checksum(checksum, buffer, filled);
        for (int done = 0, step; done < filled; done += step, words += step) {
            if (words == extents.length * extentWords) {
                extents = Arrays.copyOf(extents, extents.length + 1);
                extents[extents.length - 1] = spill.allocate(8 * extentWords);
            }
            step = (int) Math.min(filled - done, extentWords - words % extentWords);
            spill.file().write(offsetOf(words), buffer, done, step);
        }
        filled = 0;
    }

    private long offsetOf(long word) {
        return extents[(int) (word / extentWords)] + 8 * (word % extentWords);
    }

    /** Ends the writing and releases the buffer. */
    void finish() {
        flush();
        buffer = CLOSED;
    }

    @Override
    public long count() {
        return words / width;
    }

    /** A fault is noticed before the last records are passed on. */
    @Override
    public void read(Reader reader) {
        long[] records = new long[(int) Math.min(words, (long) width * READ_RECORDS)];
        long sum = 0;
        for (long done = 0; done < words; ) {
            int step = (int) Math.min(Math.min(records.length, words - done), extentWords - done % extentWords);
            spill.file().read(offsetOf(done), records, 0, step);
            sum = Words.checksum(sum, records, step);
            done += step;
            if (done == words && sum != checksum) {
                throw Failures.lostScratch(spill.file().path());
            }
            reader.accept(records, 0, step / width);
        }
    }
}
