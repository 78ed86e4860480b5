package repm.internal.spill;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import repm.internal.resources.Budget;

/**
 * Sorts any number of rows of a fixed number of longs, column by column as signed numbers. Rows that outgrow the budget
 * go to a scratch file as sorted runs and are merged, in several passes if there are very many.
 *
 * <p>Add all rows, then call {@link #next} until it returns false. For one thread at a time.
 */
public final class ExternalSorter implements AutoCloseable {
    /** A run is read in pieces of at least this many bytes, which keeps a spinning disk streaming. */
    private static final int LEAST_READ = 256 << 10;

    private final int width;
    private final int keys;
    private final Budget budget;
    private final long[] row;
    private @Nullable RowBuffer buffer;
    private @Nullable SortedRuns runs;
    private SortedRuns.@Nullable Merge merge;
    private int nextRank = -1;
    private long size;

    public ExternalSorter(int width, Budget budget) {
        this(width, width, budget);
    }

    /** Sorts by the first {@code keys} columns only. Rows that tie in those come in an order that depends on the budget. */
    public ExternalSorter(int width, int keys, Budget budget) {
        this.keys = keys;
        this.width = width;
        this.budget = budget.claim(this::release);
        row = new long[Math.max(width, 4)];
        buffer = new RowBuffer(width, keys, budget);
    }

    public long size() {
        return size;
    }

    public void add(long[] values) {
        RowBuffer rows = requireNonNull(buffer);
        if (rows.isFull()) {
            spill(rows);
        }
        rows.add(values);
        size++;
    }

    public void add(long a, long b) {
        add(a, b, 0, 0);
    }

    public void add(long a, long b, long c) {
        add(a, b, c, 0);
    }

    public void add(long a, long b, long c, long d) {
        row[0] = a;
        row[1] = b;
        row[2] = c;
        row[3] = d;
        add(row);
    }

    /** Moves to the next row in order. After the last, it gives its budget back. */
    public boolean next() {
        if (nextRank < 0) {
            startReading();
        }
        if (merge != null && merge.next(row, 0)) {
            return true;
        }
        if (buffer != null && nextRank < buffer.size()) {
            buffer.copy(nextRank++, row, 0);
            return true;
        }
        close();
        return false;
    }

    /** Returns a column of the current row. */
    public long get(int column) {
        return row[column];
    }

    private void spill(RowBuffer rows) {
        if (runs == null) {
            runs = new SortedRuns(width, keys, budget.tempDir());
        }
        rows.sort();
        runs.write(rows);
        rows.clear();
    }

    private void startReading() {
        nextRank = 0;
        if (runs == null) {
            requireNonNull(buffer).sort();
            return;
        }
        spill(requireNonNull(buffer));
        buffer = null;
        int fanIn = budget.count(LEAST_READ, 8, 1024);
        while (runs.count() > fanIn) {
            try (SortedRuns shorter = runs) {
                runs = shorter.mergeGroups(fanIn, budget);
            }
        }
        merge = runs.merge(0, runs.count(), budget);
    }

    @Override
    public void close() {
        budget.close();
    }

    private void release() {
        nextRank = 0;
        buffer = null;
        merge = null;
        if (runs != null) {
            runs.close();
        }
    }
}
