package repm.internal.scan.tandem;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import repm.internal.index.CellCursor;
import repm.internal.resources.Budget;
import repm.internal.spill.RadixSorter;

/**
 * Drops the cells that cannot be part of a tandem repeat, which is nearly all of an interspersed family.
 *
 * <p>The two halves of a tandem repeat of period L are suffixes that lie L apart and share L letters. No suffix shares more
 * with any other than with one of its two neighbours in the file. So a cell can be dropped if the nearest cell of its
 * cluster, in the text, is further away than its longer LCP. That takes one radix sort of the cluster by position:
 *
 * <pre>
 * key | position, 42 bits | index in the cluster, 22 bits |
 * </pre>
 *
 * Invariant, while the kept cells close up: {@code carried} is the least LCP since the last one kept, and so its LCP with
 * the next. A cluster too big for memory passes whole, which costs time and changes no result.
 */
final class NearCells implements CellCursor {
    private static final int INDEX_BITS = 22;

    private final RadixSorter radix = new RadixSorter();
    private final int capacity;
    private long[] positions = new long[0];
    private long[] lcps = new long[0];
    private long[] keys = new long[0];
    private long[] spare = new long[0];
    private @Nullable CellCursor source;
    private boolean sourceHasCell;
    private int size;
    private int at;

    NearCells(Budget budget) {
        capacity = budget.count(2 * 4 * 8, 2, 1 << INDEX_BITS);
    }

    NearCells over(CellCursor cells) {
        source = cells;
        sourceHasCell = cells.next();
        size = 0;
        at = 0;
        return this;
    }

    @Override
    public boolean next() {
        at++;
        while (at >= size && sourceHasCell) {
            at = 0;
            if (readCluster(requireNonNull(source))) {
                keepNear();
            }
        }
        return at < size;
    }

    /** Returns whether what it read is a whole cluster. */
    private boolean readCluster(CellCursor cells) {
        size = 0;
        do {
            if (size + 1 >= positions.length) {
                grow();
            }
            positions[size] = cells.position();
            lcps[size++] = cells.lcp();
            sourceHasCell = cells.next();
        } while (sourceHasCell && cells.lcp() > 0 && size < capacity);
        return lcps[0] == 0 && !(sourceHasCell && cells.lcp() > 0);
    }

    private void grow() {
        int length = Math.min(capacity + 2, 2 * size + 64);
        positions = Arrays.copyOf(positions, length);
        lcps = Arrays.copyOf(lcps, length);
        keys = new long[length];
        spare = new long[length];
    }

    private void keepNear() {
        if (size == 2) {
            size = Math.abs(positions[0] - positions[1]) == lcps[1] ? 2 : 0;
            return;
        }
        for (int i = 0; i < size; i++) {
            keys[i] = positions[i] << INDEX_BITS | i;
        }
        radix.sort(keys, 0, size, spare);
        long gapBefore = Long.MAX_VALUE;
        for (int i = 0; i < size; i++) {
            long gapAfter = i + 1 == size ? Long.MAX_VALUE : (keys[i + 1] >>> INDEX_BITS) - (keys[i] >>> INDEX_BITS);
            spare[(int) keys[i] & (1 << INDEX_BITS) - 1] = Math.min(gapBefore, gapAfter);
            gapBefore = gapAfter;
        }
        lcps[size] = 0;
        int kept = 0;
        long carried = 0;
        for (int i = 0; i < size; i++) {
            carried = Math.min(carried, lcps[i]);
            if (spare[i] <= Math.max(lcps[i], lcps[i + 1])) {
                positions[kept] = positions[i];
                lcps[kept++] = carried;
                carried = Long.MAX_VALUE;
            }
        }
        size = kept;
    }

    @Override
    public long position() {
        return positions[at];
    }

    @Override
    public long lcp() {
        return lcps[at];
    }

    /** Tandem repeats do not depend on left letters. */
    @Override
    public int left() {
        return 0;
    }
}
