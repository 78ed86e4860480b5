package repm.internal.report.table;

import repm.internal.io.Budget;
import repm.internal.io.ExternalSorter;
import repm.internal.io.Progress;
import repm.internal.text.Text;

/**
 * Collects what a scanner finds, from any thread, and passes it on as rows in order. Results wait as a few numbers each,
 * in memory or on disk, and get their names only on the way out.
 */
public abstract class Results implements AutoCloseable {
    final Order order;
    final Locator locator;
    final Row row = new Row();
    final long[] numbers;

    private final ExternalSorter sorter;
    private final RowSink sink;

    Results(int width, Order order, Text text, Budget budget, RowSink sink) {
        this.order = order;
        this.sink = sink;
        numbers = new long[width];
        sorter = new ExternalSorter(width, budget.share(0.8));
        locator = new Locator(text, budget.share(0.2));
    }

    /** Fills {@link #row} from {@link #numbers}. */
    abstract void describe();

    /** Takes the result in {@link #numbers}. The caller holds this object's lock. */
    final void add() {
        if (order == Order.NONE) {
            emit();
        } else {
            sorter.add(numbers);
        }
    }

    private void emit() {
        describe();
        sink.accept(row);
    }

    /** Passes on all that waits, and returns the number of repeats. */
    public long finish(Progress progress) {
        progress.begin("writing", sorter.size());
        for (long done = 1; sorter.next(); done++) {
            for (int column = 0; column < numbers.length; column++) {
                numbers[column] = sorter.get(column);
            }
            emit();
            if (done % 4096 == 0) {
                progress.advance(4096);
            }
        }
        sink.finish();
        return row.repeat;
    }

    @Override
    public void close() {
        sorter.close();
    }
}
