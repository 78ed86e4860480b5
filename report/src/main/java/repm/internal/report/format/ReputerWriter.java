package repm.internal.report.format;

import repm.internal.io.TextOut;
import repm.internal.report.table.Row;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.Schema;

/**
 * Writes REPfind's columns: length, start from 0, orientation, length, start, distance (negative for mismatches) and
 * E-value. REPfind reads one sequence; where there are more, the two record names follow. Among three or more
 * genomes that share a name, the two genomes come last.
 */
final class ReputerWriter implements RowSink {
    private final Schema schema;
    private final Format.Context context;
    private final TextOut out;
    private final boolean namesRecords;
    private final boolean namesGenomes;

    ReputerWriter(Schema schema, Format.Context context, TextOut out) {
        this.schema = schema;
        this.context = context;
        this.out = out;
        namesRecords = !context.facts().get().oneFirstRecord()
                || !context.facts().get().oneSecondRecord();
        namesGenomes = context.mustNameGenomes();
    }

    @Override
    public void accept(Row row) {
        out.add(row.first.length())
                .add(' ')
                .add(row.first.start - 1)
                .add(' ')
                .add(row.orientation.name())
                .add(' ');
        out.add(row.second.length()).add(' ').add(row.second.start - 1).add(' ');
        out.add(context.mismatchesOnly().test(row) ? -row.distance : row.distance)
                .add(' ')
                .addPowerOfTen(row.evalue);
        if (namesRecords) {
            out.add(' ').add(row.first.seq).add(' ').add(row.second.seq);
        }
        Format.addExtras(schema, row, ' ', out);
        if (namesGenomes) {
            out.add(' ').add(row.first.genome).add(' ').add(row.second.genome);
        }
        out.add('\n');
    }
}
