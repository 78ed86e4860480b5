package repm.internal.indexer.sort;

import repm.internal.index.LcpPatcher;
import repm.internal.index.SlbWriter;

/** The SLB file that is being built. */
public interface SlbTarget {
    /** Returns how many cells at the start are there already, and must not be touched. */
    long durableCells();

    /** Returns a writer that takes cells {@code [from, to)} and passes over the durable ones. */
    SlbWriter writer(long from, long to);

    /** Returns a means to correct the LCPs of written cells. */
    LcpPatcher patcher();

    /** Learns that cells {@code [from, to)} are final. Any thread may call this, in any order of ranges. */
    void finished(long from, long to);
}
