package repm.internal.index;

import org.jspecify.annotations.Nullable;
import repm.internal.store.DiskFile;
import repm.internal.store.Words;

/**
 * Writes a range of the cells of an SLB file, in order, and adds them to their blocks' checksums. Writers of different
 * ranges may work at once.
 */
public final class SlbWriter implements AutoCloseable {
    private final DiskFile file;
    private final BlockSums sums;
    private final int fieldBytes;
    private final int cellBytes;
    private final byte[] buffer;
    private final @Nullable MappedWindows windows;
    private long firstOpen;

    /** The first cell in the buffer. */
    private long cell;

    private int filled;
    private int pieceBytes;
    private long greatestLcp;

    /**
     * Prepares to write cells {@code [from, to)} of a file that has its full length already.
     *
     * @param mapped false writes without a mapping, for a file so small that Chronicle's start would dominate
     */
    public SlbWriter(DiskFile file, CellFormat format, BlockTable blocks, long from, long to, boolean mapped) {
        this.file = file;
        sums = new BlockSums(blocks, format);
        fieldBytes = format.fieldBytes();
        cellBytes = format.bytes();
        buffer = new byte[BlockSums.PIECE_CELLS * cellBytes + 8];
        cell = from;
        pieceBytes = BlockSums.restOfPiece(cell) * cellBytes;
        windows = mapped ? new MappedWindows(file, to * cellBytes) : null;
    }

    /** Leaves the cells before the start of a block as they are in the file, though they are still to be added. */
    public SlbWriter skippingTo(long firstOfBlock) {
        firstOpen = firstOfBlock;
        return this;
    }

    public void add(long position, long lcp, int left) {
        Words.putLong(buffer, filled, position);
        Words.putLong(buffer, filled + fieldBytes, lcp | (long) left << (8 * fieldBytes));
        greatestLcp = Math.max(greatestLcp, lcp);
        filled += cellBytes;
        if (filled == pieceBytes) {
            flush();
        }
    }

    /** Writes what is buffered; the range is not whole until this is called. */
    public void flush() {
        if (filled > 0 && cell >= firstOpen) {
            sums.add(cell, buffer, filled, greatestLcp);
            if (windows == null) {
                file.write(cell * cellBytes, buffer, 0, filled);
            } else {
                windows.write(cell * cellBytes, buffer, 0, filled);
            }
        }
        cell += filled / cellBytes;
        filled = 0;
        greatestLcp = 0;
        pieceBytes = BlockSums.restOfPiece(cell) * cellBytes;
    }

    @Override
    public void close() {
        if (windows != null) {
            windows.close();
        }
    }
}
