package repm.internal.scan;

import repm.internal.index.CellCursor;

/** Gives the cells that matter in a range of the blocks of an SLB file. For one thread. */
interface BlockCursor extends CellCursor, AutoCloseable {
    /** Moves to the start of a range. Ranges can be read independently, and each cluster comes from exactly one. */
    void start(int firstBlock, int endBlock);

    @Override
    void close();
}
