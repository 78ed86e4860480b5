package repm.internal.scan;

import repm.internal.index.CellCursor;

/** Looks at LCP intervals, children before parents. Each thread has its own. */
public interface IntervalVisitor extends AutoCloseable {
    void visit(Interval interval);

    /** Learns that the last interval visited was a whole cluster, and that cells will be numbered from 0 again. */
    default void endCluster(Interval cluster) {}

    /** Returns the cells to build intervals from, if that is not all of them. */
    default CellCursor filter(CellCursor cells) {
        return cells;
    }

    @Override
    default void close() {}
}
