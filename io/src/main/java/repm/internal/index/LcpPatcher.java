package repm.internal.index;

import java.nio.ByteBuffer;
import repm.internal.store.DiskFile;

/**
 * Fills in the LCPs of cells that were written with 0, in ascending order of cell, a large piece of the file at a time.
 * The checksums change by just the difference that this makes, so they still expect the rest as it was sorted.
 */
public final class LcpPatcher {
    private final DiskFile file;
    private final CellFormat format;
    private final BlockSums sums;
    private final long firstOpen;
    private final byte[] piece;
    private long first;
    private int loaded;
    private long greatestLcp;

    /** Prepares to patch a file; cells before {@code firstOpen} are final and stay as they are. */
    public LcpPatcher(DiskFile file, CellFormat format, BlockTable blocks, long firstOpen) {
        this.file = file;
        this.format = format;
        this.firstOpen = firstOpen;
        sums = new BlockSums(blocks, format);
        piece = new byte[BlockSums.PIECE_CELLS * format.bytes()];
    }

    public void set(long cell, long lcp) {
        if (cell < firstOpen) {
            return;
        }
        if ((cell - first) * format.bytes() >= loaded) {
            flush();
            first = cell;
            loaded = (int) Math.min(
                    (long) BlockSums.restOfPiece(cell) * format.bytes(), file.length() - cell * format.bytes());
            file.read(first * format.bytes(), piece, 0, loaded);
            sums.add(first, ByteBuffer.wrap(piece, 0, loaded), 0);
        }
        int at = (int) (cell - first) * format.bytes();
        for (int i = 0; i < format.fieldBytes(); i++) {
            piece[at + format.fieldBytes() + i] = (byte) (lcp >>> (8 * i));
        }
        greatestLcp = Math.max(greatestLcp, lcp);
    }

    public void flush() {
        if (loaded > 0) {
            sums.add(first, ByteBuffer.wrap(piece, 0, loaded), greatestLcp);
            file.write(first * format.bytes(), piece, 0, loaded);
        }
        loaded = 0;
        greatestLcp = 0;
    }
}
