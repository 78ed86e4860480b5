package repm.internal.report.table;

/** Takes the rows of a table in order. */
public interface RowSink {
    void accept(Row row);

    /** Learns that there are no more. */
    default void finish() {}
}
