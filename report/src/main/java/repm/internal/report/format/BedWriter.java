package repm.internal.report.format;

import repm.internal.io.TextOut;
import repm.internal.report.table.Place;
import repm.internal.report.table.Row;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.Schema;

/** Writes BED6, with a line for each copy, or BEDPE. Both count from 0 and exclude the end. */
final class BedWriter implements RowSink {
    private final Schema schema;
    private final boolean paired;
    private final TextOut out;

    BedWriter(Schema schema, boolean paired, TextOut out) {
        this.schema = schema;
        this.paired = paired;
        this.out = out;
    }

    @Override
    public void accept(Row row) {
        if (paired) {
            addPlace(row.first);
            addPlace(row.second);
            addLabel(row).add("+\t").add(row.strand()).add('\t').add(row.orientation.name());
            endLine(row);
            return;
        }
        addPlace(row.first);
        addLabel(row).add(schema.kind().isPaired() ? '+' : row.strand());
        endLine(row);
        if (schema.kind().isPaired()) {
            addPlace(row.second);
            addLabel(row).add(row.strand());
            endLine(row);
        }
    }

    private void addPlace(Place place) {
        out.add(place.seq)
                .add('\t')
                .add(place.start - 1)
                .add('\t')
                .add(place.end)
                .add('\t');
    }

    /** A score must lie between 0 and 1000, so it is the identity per mille. */
    private TextOut addLabel(Row row) {
        return out.add("repeat")
                .add(row.repeat)
                .add('\t')
                .add(Math.round(10 * row.identity))
                .add('\t');
    }

    private void endLine(Row row) {
        Format.addExtras(schema, row, '\t', out);
        out.add('\n');
    }
}
