package repm.internal.report.format;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import repm.internal.io.TextOut;
import repm.internal.report.table.Alignments;
import repm.internal.report.table.Extra;
import repm.internal.report.table.Place;
import repm.internal.report.table.Row;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.Schema;

/** Writes PAF, with the second copy as the query and the first as the target. Places must know their records. */
final class PafWriter implements RowSink {
    private final Schema schema;
    private final Format.Context context;
    private final TextOut out;
    private final Alignments alignments;
    private final boolean namesGenomes;
    private final Optional<Extra> shownCigar;
    private final StringBuilder cigar = new StringBuilder();

    PafWriter(Schema schema, Format.Context context, TextOut out) {
        this.schema = schema;
        this.context = context;
        this.out = out;
        alignments = new Alignments(requireNonNull(context.text()), context.budget());
        namesGenomes = context.mustNameGenomes();
        shownCigar = schema.extras().stream()
                .filter(extra -> extra.name().equals(Extra.CIGAR))
                .findFirst();
    }

    /** An alignment has a column for each letter of the target and for each insertion, and all but the errors match. */
    @Override
    public void accept(Row row) {
        cigar.setLength(0);
        shownCigar.ifPresent(extra -> extra.value().accept(row, cigar::append));
        long columns = row.first.length() + insertions(row);
        addPlace(row.second).add(row.strand()).add('\t');
        addPlace(row.first)
                .add(columns - row.distance)
                .add('\t')
                .add(columns)
                .add("\t255\tNM:i:")
                .add(row.distance);
        for (Extra extra : schema.extras()) {
            if (extra.name().equals(Extra.CIGAR)) {
                out.add("\tcg:Z:").add(cigar.toString());
            } else if (extra.name().equals(Extra.SEQUENCE)) {
                out.add("\tsq:Z:");
                extra.value().accept(row, out::add);
            }
        }
        out.add("\ttp:A:P");
        if (namesGenomes) {
            out.add("\tqg:Z:").add(row.second.genome).add("\ttg:Z:").add(row.first.genome);
        }
        out.add('\n');
    }

    private long insertions(Row row) {
        long surplus = row.second.length() - row.first.length();
        // A further insertion would need a deletion too.
        if (row.distance < Math.abs(surplus) + 2
                || (cigar.isEmpty() && context.mismatchesOnly().test(row))) {
            return Math.max(0, surplus);
        }
        if (cigar.isEmpty()) {
            alignments.cigar(row, false, cigar::append);
        }
        long insertions = 0;
        long count = 0;
        for (int i = 0; i < cigar.length(); i++) {
            char next = cigar.charAt(i);
            insertions += next == 'I' ? count : 0;
            count = next >= '0' && next <= '9' ? 10 * count + next - '0' : 0;
        }
        return insertions;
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
