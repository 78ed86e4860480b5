package repm.internal.report.table;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import repm.Progress;
import repm.internal.resources.Budget;
import repm.internal.resources.Workers;
import repm.internal.spill.ExternalSorter;
import repm.internal.spill.LineSpool;
import repm.internal.store.RawText;
import repm.internal.text.Locator;
import repm.internal.text.Text;

/**
 * Collects what a scanner finds, from any thread, and passes it on as rows in order. Results wait as a few numbers each,
 * in memory or on disk, and get their names only on the way out. They are sorted by those numbers, first to last.
 */
public abstract class Results {
    /**
     * Where the rows go.
     *
     * @param sink opened at the end of the search, or at once if the rows are not sorted
     */
    public record Outlet(RowOrder order, Text text, Supplier<RowSink> sink) {}

    protected final RowOrder order;
    protected final Locator locator;
    protected final Row row = new Row();
    protected final long[] numbers;

    private final ExternalSorter sorter;
    private final LineSpool texts;
    private final Outlet outlet;
    private @Nullable RowSink sink;

    protected Results(int width, Outlet outlet, Budget budget) {
        this.outlet = outlet;
        order = outlet.order();
        numbers = new long[width];
        locator = new Locator(outlet.text(), budget.part(6));
        texts = new LineSpool(budget.part(30));
        sorter = new ExternalSorter(width, budget.rest());
        sink = order == RowOrder.NONE ? outlet.sink().get() : null;
    }

    /** Fills {@link #row} from {@link #numbers}. */
    protected abstract void describe();

    /**
     * Sets aside a text of any length, which a function gives in pieces, and returns the number that stands for it. That
     * depends on the threads, so it belongs after the numbers that tell results apart. The caller holds this object's lock.
     */
    protected final long keep(Consumer<Consumer<RawText>> pieces) {
        long offset = texts.end();
        pieces.accept(piece -> {
            if (!piece.isEmpty()) {
                texts.add(piece);
            }
        });
        texts.add(RawText.EMPTY);
        return offset;
    }

    /** The inverse of {@link #keep}. */
    protected final Consumer<Consumer<RawText>> kept(long offset) {
        return pieces -> {
            for (long at = offset; texts.after(at) > at + 1; at = texts.after(at)) {
                pieces.accept(texts.get(at));
            }
        };
    }

    /** Takes the result in {@link #numbers}. The caller holds this object's lock. */
    protected final void add() {
        if (sink == null) {
            sorter.add(numbers);
        } else {
            describe();
            sink.accept(row);
            texts.truncate(0);
        }
    }

    /** Passes on all that waits, and returns the number of repeats. */
    public long finish(Progress progress) {
        sink = sink == null ? outlet.sink().get() : sink;
        progress.begin("writing", sorter.size());
        for (long done = 1; sorter.next(); done++) {
            for (int column = 0; column < numbers.length; column++) {
                numbers[column] = sorter.get(column);
            }
            describe();
            sink.accept(row);
            if (done % 4096 == 0) {
                Workers.endIfInterrupted();
                progress.advance(4096);
            }
        }
        sink.finish();
        return row.repeat;
    }
}
