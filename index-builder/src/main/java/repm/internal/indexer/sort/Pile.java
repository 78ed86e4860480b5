package repm.internal.indexer.sort;

import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import repm.internal.store.Failures;

/**
 * Encoded suffixes on disk in ascending position, written once and then read. It lies in a few large extents, so that
 * reading it is sequential however many piles were being written at once. A checksum guards it on the way.
 */
final class Pile {
    /** No {@link SuffixCodec} stores more bytes at a time than this. */
    static final int MAX_RECORD = 48;

    private static final byte[] CLOSED = {};

    byte[] buffer;
    int filled;

    /** The position of the last suffix added, or else the origin, for codecs that store differences. */
    long last;

    private final SpillFile spill;
    private final long origin;
    private final long extentBytes;
    private final CRC32C written = new CRC32C();
    private long[] extents = {};
    private long length;

    /** Prepares for suffixes from position {@code origin} on. */
    Pile(SpillFile spill, long origin, long expectedBytes, int bufferBytes) {
        this.spill = spill;
        this.origin = origin;
        last = origin;
        extentBytes = Math.max(MAX_RECORD, expectedBytes);
        buffer = new byte[(int) Math.min(extentBytes, bufferBytes) + MAX_RECORD];
    }

    /** Accepts bytes that were stored at {@link #filled}, and leaves room for another record. */
    void advance(int bytes) {
        filled += bytes;
        if (filled + MAX_RECORD > buffer.length) {
            flush();
        }
    }

    private void flush() {
        written.update(buffer, 0, filled);
        for (int done = 0, step; done < filled; done += step, length += step) {
            if (length == extents.length * extentBytes) {
                extents = Arrays.copyOf(extents, extents.length + 1);
                extents[extents.length - 1] = spill.allocate(extentBytes);
            }
            step = (int) Math.min(filled - done, extentBytes - length % extentBytes);
            spill.file.write(offsetOf(length), buffer, done, step);
        }
        filled = 0;
    }

    private long offsetOf(long at) {
        return extents[(int) (at / extentBytes)] + at % extentBytes;
    }

    /** Ends the writing and releases the buffer. */
    void finish() {
        flush();
        buffer = CLOSED;
    }

    /** Reads piles one after the other. */
    static final class Reader {
        final byte[] buffer;
        int at;

        /** The position of the last suffix read, or the origin at the start of each pile. */
        long last;

        private final List<Pile> piles;
        private final CRC32C read = new CRC32C();
        private int pile;
        private long taken;
        private int limit;

        Reader(List<Pile> piles, byte[] buffer) {
            this.piles = piles;
            this.buffer = buffer;
        }

        /** Returns how many whole records of a size lie in the buffer from {@link #at} on; 0 only at the very end. */
        int available(int recordBytes) {
            while (at == limit && pile < piles.size()) {
                Pile source = piles.get(pile);
                if (taken == 0) {
                    last = source.origin;
                    read.reset();
                }
                if (taken == source.length) {
                    pile++;
                    taken = 0;
                } else {
                    fill(source, (buffer.length - MAX_RECORD) / recordBytes * recordBytes);
                }
            }
            return (limit - at) / recordBytes;
        }

        private void fill(Pile source, int most) {
            at = 0;
            limit = (int) Math.min(most, source.length - taken);
            for (int done = 0, step; done < limit; done += step, taken += step) {
                step = (int) Math.min(limit - done, source.extentBytes - taken % source.extentBytes);
                source.spill.file.read(source.offsetOf(taken), buffer, done, step);
            }
            read.update(buffer, 0, limit);
            if (taken == source.length && read.getValue() != source.written.getValue()) {
                throw Failures.lostScratch(source.spill.file.path());
            }
        }
    }
}
