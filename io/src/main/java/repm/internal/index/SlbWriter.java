package repm.internal.index;

import org.jspecify.annotations.Nullable;
import repm.internal.io.DiskFile;
import repm.internal.io.Words;

/** Writes a range of the cells of an SLB file, in order. Writers of different ranges may work at once. */
public final class SlbWriter implements AutoCloseable {
    private static final int BUFFER_CELLS = 8192;

    private final DiskFile file;
    private final int fieldBytes;
    private final int cellBytes;
    private final byte[] buffer;
    private final @Nullable MappedWindows windows;
    private long firstOpenByte;
    private long offset;
    private int filled;

    /**
     * Prepares to write cells {@code [from, to)} of a file that has its full length already.
     *
     * @param mapped false writes without a mapping, for a file so small that Chronicle's start would dominate
     */
    public SlbWriter(DiskFile file, CellFormat format, long from, long to, boolean mapped) {
        this.file = file;
        fieldBytes = format.fieldBytes();
        cellBytes = format.bytes();
        buffer = new byte[BUFFER_CELLS * cellBytes + 8];
        offset = from * cellBytes;
        windows = mapped ? new MappedWindows(file, to * cellBytes) : null;
    }

    /** Leaves the cells before a given one as they are in the file, though they are still to be added. */
    public SlbWriter skippingTo(long cell) {
        firstOpenByte = cell * cellBytes;
        return this;
    }

    public void add(long position, long lcp, int left) {
        Words.putLong(buffer, filled, position);
        Words.putLong(buffer, filled + fieldBytes, lcp | (long) left << (8 * fieldBytes));
        filled += cellBytes;
        if (filled + cellBytes + 8 > buffer.length) {
            flush();
        }
    }

    /** Writes what is buffered; the range is not whole until this is called. */
    public void flush() {
        int skipped = (int) Math.max(0, Math.min(filled, firstOpenByte - offset));
        if (windows == null) {
            file.write(offset + skipped, buffer, skipped, filled - skipped);
        } else {
            windows.write(offset + skipped, buffer, skipped, filled - skipped);
        }
        offset += filled;
        filled = 0;
    }

    @Override
    public void close() {
        if (windows != null) {
            windows.close();
        }
    }
}
