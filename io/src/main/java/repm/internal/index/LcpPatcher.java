package repm.internal.index;

import repm.internal.io.DiskFile;

/** Replaces the LCPs of written cells, in ascending order of cell, a large piece of the file at a time. */
public final class LcpPatcher {
    private static final int PIECE_CELLS = 1 << 14;

    private final DiskFile file;
    private final CellFormat format;
    private final long firstOpen;
    private final byte[] piece;
    private long first;
    private int loaded;
    private int changed;

    /** Prepares to patch a file; cells before {@code firstOpen} are final and stay as they are. */
    public LcpPatcher(DiskFile file, CellFormat format, long firstOpen) {
        this.file = file;
        this.format = format;
        this.firstOpen = firstOpen;
        piece = new byte[PIECE_CELLS * format.bytes()];
    }

    public void set(long cell, long lcp) {
        if (cell < firstOpen) {
            return;
        }
        if ((cell - first) * format.bytes() >= loaded) {
            flush();
            first = cell;
            loaded = (int) Math.min(piece.length, file.length() - cell * format.bytes());
            file.read(first * format.bytes(), piece, 0, loaded);
        }
        int at = (int) (cell - first) * format.bytes();
        for (int i = 0; i < format.fieldBytes(); i++) {
            piece[at + format.fieldBytes() + i] = (byte) (lcp >>> (8 * i));
        }
        changed = at + format.bytes();
    }

    public void flush() {
        file.write(first * format.bytes(), piece, 0, changed);
        changed = 0;
    }
}
