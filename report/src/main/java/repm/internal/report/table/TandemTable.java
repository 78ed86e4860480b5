package repm.internal.report.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import repm.Orientation;
import repm.internal.resources.Budget;
import repm.internal.scan.Match;
import repm.internal.scan.TandemSink;
import repm.internal.store.TextOut;
import repm.internal.text.Locator;

/** Tandem repeats and arrays: a row for each, whose one place spans all its periods. */
public final class TandemTable extends TableKind {
    private static final int PERIOD = 0;

    /** Copies follow from the rest, which a spreadsheet cannot have rounded or regrouped unnoticed, so they are not read. */
    private static final Column COPIES =
            new Column("copies", (row, out, text) -> addCopies(row.copies, out), (row, cell) -> true);

    private static final List<Column> OWN = List.of(Column.number("period", PERIOD, 1), COPIES);

    public static final TandemTable KIND = new TandemTable();

    private TandemTable() {
        super(OWN, List.of(List.of(Column.GENOME), Column.place(0, ""), OWN));
    }

    /** Returns the period of a row, which is 0 in a table of the other kinds. */
    public static long period(Row row) {
        return row.numbers[PERIOD];
    }

    /** Rounding up would claim a copy that is not whole. */
    private static TextOut addCopies(double copies, TextOut out) {
        return copies == Math.rint(copies)
                ? out.add((long) copies)
                : out.addFixed(Math.min(copies, Math.floor(copies) + 0.99));
    }

    @Override
    public boolean complete(Row row) {
        row.length = row.first.length();
        row.copies = row.length / (double) period(row);
        return period(row) <= row.length;
    }

    @Override
    public String featureType() {
        return "tandem_repeat";
    }

    /** An array is like itself, one period on. */
    @Override
    public @Nullable Match likeness(Row row) {
        long start = row.first.textStart();
        long length = row.length - period(row);
        return length == 0 ? null : new Match(start, length, start + period(row), length, Orientation.F, 0);
    }

    /** Rows of: key of the order, start, length, period. */
    public static final class TandemResults extends Results implements TandemSink {
        public TandemResults(Results.Outlet outlet, Budget budget) {
            super(4, outlet, budget);
        }

        @Override
        public void accept(long start, long length, long period) {
            add(order.key(length, (double) -length), start, length, period);
        }

        @Override
        protected void describe(long[] numbers, Locator locator, Row row) {
            row.numbers[PERIOD] = numbers[3];
            locator.locate(numbers[1], numbers[2], row.first);
            KIND.complete(row);
        }
    }
}
