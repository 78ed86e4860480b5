package repm.internal.report.format;

import repm.Orientation;
import repm.internal.io.TextOut;
import repm.internal.report.table.Row;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.Schema;

/**
 * Writes what {@code mummer -b -c} does: a header for each query record and strand, then the reference position, query
 * position and length of each match. Rows must come in {@link Order#QUERY}.
 */
final class MummerWriter implements RowSink {
    private final Schema schema;
    private final boolean namesReference;
    private final TextOut out;
    private String query = "";
    private Orientation orientation = Orientation.F;

    MummerWriter(Schema schema, Format.Context context, TextOut out) {
        this.schema = schema;
        this.out = out;
        namesReference = !context.oneFirstRecord();
    }

    @Override
    public void accept(Row row) {
        boolean reverse = row.orientation == Orientation.P;
        if (!row.second.seq.equals(query)) {
            query = row.second.seq;
            orientation = Orientation.F;
            out.add("> ").add(query).add('\n');
        }
        if (row.orientation != orientation) {
            orientation = row.orientation;
            out.add("> ").add(query).add(reverse ? " Reverse\n" : "\n");
        }
        if (namesReference) {
            out.add("  ").add(row.first.seq).add("  ");
        }
        addPadded(row.first.start).add("  ");
        addPadded(reverse ? row.second.end : row.second.start).add("  ");
        addPadded(row.length);
        Format.addExtras(schema, row, '\n', out);
        out.add('\n');
    }

    private TextOut addPadded(long value) {
        for (long bound = 10_000_000; bound > value && bound > 1; bound /= 10) {
            out.add(' ');
        }
        return out.add(value);
    }
}
