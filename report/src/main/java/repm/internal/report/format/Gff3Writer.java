package repm.internal.report.format;

import java.util.Locale;
import java.util.function.Predicate;
import repm.internal.io.TextOut;
import repm.internal.report.table.Extra;
import repm.internal.report.table.Place;
import repm.internal.report.table.Row;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.Schema;
import repm.internal.report.table.TableKind;

/** Writes GFF3, with a feature for each copy. The copies of one repeat share a {@code Name}. */
final class Gff3Writer implements RowSink {
    private static final String HEX = "0123456789ABCDEF";

    private final Schema schema;
    private final TextOut out;
    private long features;
    private String pendingKey = "";

    private final Predicate<Place> chosen;
    private final boolean namesTargetGenome;

    Gff3Writer(Schema schema, Format.Context context, TextOut out) {
        chosen = context.chosen().orElse(place -> true);
        // A target's record may then have the name of one in the chosen genome.
        namesTargetGenome = context.chosen().isPresent();
        this.schema = schema;
        this.out = out;
        out.add("##gff-version 3\n");
    }

    @Override
    public void accept(Row row) {
        if (schema.kind().isPaired()) {
            addCopyOfMatch(row, row.first, row.second, '+', row.strand());
            addCopyOfMatch(row, row.second, row.first, row.strand(), '+');
            return;
        }
        if (!chosen.test(row.first)) {
            return;
        }
        boolean tandem = schema.kind() == TableKind.TANDEMS;
        begin(row, row.first, tandem ? "tandem_repeat" : "repeat_region", row.strand());
        out.add(tandem ? ";period=" : ";length=")
                .add(tandem ? row.period : row.length)
                .add(";copies=");
        DelimitedWriter.addCopies(row.copies, out);
        end(row, row.first);
    }

    private void addCopyOfMatch(Row row, Place place, Place other, char strand, char otherStrand) {
        if (!chosen.test(place)) {
            return;
        }
        begin(row, place, "repeat_region", strand);
        out.add(";Target=");
        addEscaped(other.seq, true);
        out.add(' ').add(other.start).add(' ').add(other.end);
        if (row.strand() != '.') {
            out.add(' ').add(otherStrand);
        }
        out.add(";orientation=").add(row.orientation.name());
        if (schema.kind() == TableKind.SCORED) {
            out.add(";distance=").add(row.distance).add(";identity=").addPercent(row.identity);
            out.add(";evalue=").addPowerOfTen(row.evalue);
        }
        if (namesTargetGenome) {
            pendingKey = "target_genome";
            addValue(other.genome);
        }
        end(row, place);
    }

    private void begin(Row row, Place place, String type, char strand) {
        addEscaped(place.seq, true);
        out.add("\trepm\t")
                .add(type)
                .add('\t')
                .add(place.start)
                .add('\t')
                .add(place.end)
                .add("\t.\t")
                .add(strand);
        out.add("\t.\tID=copy").add(++features).add(";Name=repeat").add(row.repeat);
    }

    private void end(Row row, Place place) {
        pendingKey = "genome";
        addValue(place.genome);
        for (Extra extra : schema.extras()) {
            // Keys that start with a capital are reserved.
            pendingKey = extra.name().toLowerCase(Locale.ROOT);
            extra.value().accept(row, this::addValue);
        }
        out.add('\n');
    }

    /** An attribute may not be empty, so its key waits for the first piece of its value. */
    private void addValue(String piece) {
        if (!piece.isEmpty() && !pendingKey.isEmpty()) {
            out.add(';');
            addEscaped(pendingKey, true);
            out.add('=');
            pendingKey = "";
        }
        addEscaped(piece, false);
    }

    private void addEscaped(String text, boolean isIdentifier) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean plain = isIdentifier
                    ? (c < 128 && Character.isLetterOrDigit(c)) || ".:^*$@!+_?-|".indexOf(c) >= 0
                    : c >= ' ' && c != 127 && "%;=&,".indexOf(c) < 0;
            if (plain) {
                out.add(c);
            } else {
                out.add('%').add(HEX.charAt(c >> 4)).add(HEX.charAt(c & 15));
            }
        }
    }
}
