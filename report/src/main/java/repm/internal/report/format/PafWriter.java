package repm.internal.report.format;

import repm.internal.io.TextOut;
import repm.internal.report.table.Extra;
import repm.internal.report.table.Place;
import repm.internal.report.table.Row;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.Schema;

/** Writes PAF, with the second copy as the query and the first as the target. Places must know their records. */
final class PafWriter implements RowSink {
    private final Schema schema;
    private final TextOut out;

    PafWriter(Schema schema, TextOut out) {
        this.schema = schema;
        this.out = out;
    }

    @Override
    public void accept(Row row) {
        long block = Math.max(row.first.length(), row.second.length());
        addPlace(row.second).add(row.strand()).add('\t');
        addPlace(row.first)
                .add(block - row.distance)
                .add('\t')
                .add(block)
                .add("\t255\tNM:i:")
                .add(row.distance);
        for (Extra extra : schema.extras()) {
            if (extra.name().equals(Extra.CIGAR) || extra.name().equals(Extra.SEQUENCE)) {
                out.add(extra.name().equals(Extra.CIGAR) ? "\tcg:Z:" : "\tsq:Z:");
                extra.value().accept(row, out::add);
            }
        }
        out.add('\n');
    }

    private TextOut addPlace(Place place) {
        return out.add(place.seq)
                .add('\t')
                .add(place.recordLength)
                .add('\t')
                .add(place.start - 1)
                .add('\t')
                .add(place.end)
                .add('\t');
    }
}
