package repm.internal.index;

/**
 * Cells of the SLB file in order, as clusters: runs of suffixes that share at least some least length. Cells that are in
 * no cluster may be left out.
 */
public interface CellCursor {
    boolean next();

    long position();

    /** Returns the LCP with the cell given before, or 0 if this one starts a cluster. */
    long lcp();

    /** Returns the letter before the suffix, or 0 for a wildcard. */
    int left();
}
