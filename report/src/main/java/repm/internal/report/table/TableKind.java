package repm.internal.report.table;

import java.util.List;

/** The kinds of table, with the columns that each starts with. */
public enum TableKind {
    FAMILIES(List.of(
            Column.REPEAT,
            Column.LENGTH,
            Column.COPIES,
            Column.GENOME,
            Column.SEQ,
            Column.START,
            Column.END,
            Column.STRAND)),
    SCORED(List.of(
            Column.SEQ1,
            Column.START1,
            Column.END1,
            Column.SEQ2,
            Column.START2,
            Column.END2,
            Column.ORIENTATION,
            Column.LENGTH,
            Column.DISTANCE,
            Column.IDENTITY,
            Column.EVALUE)),
    MATCHES(List.of(
            Column.SEQ1,
            Column.START1,
            Column.END1,
            Column.SEQ2,
            Column.START2,
            Column.END2,
            Column.ORIENTATION,
            Column.LENGTH)),
    TANDEMS(List.of(Column.GENOME, Column.SEQ, Column.START, Column.END, Column.PERIOD, Column.COPIES));

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Column> columns;

    TableKind(List<Column> columns) {
        this.columns = columns;
    }

    public List<Column> columns() {
        return columns;
    }

    /** Returns whether a row has two places. */
    public boolean isPaired() {
        return this == SCORED || this == MATCHES;
    }
}
