package repm.internal.report.format;

import java.util.List;
import java.util.Locale;
import repm.Orientation;
import repm.internal.io.TextOut;
import repm.internal.report.table.Extra;
import repm.internal.report.table.Row;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.Schema;
import repm.internal.report.table.TableKind;
import repm.internal.text.Layout;

/** The output formats. */
public enum Format {
    TSV,
    CSV,
    BED,
    GFF3,
    BEDPE,
    PAF,
    MUMMER,
    REPUTER;

    /**
     * What some formats must know beyond the rows.
     *
     * @param oneFirstRecord whether all first copies lie in one record
     * @param oneSecondRecord likewise for second copies
     * @param hamming whether distances count mismatches only
     */
    public record Context(boolean oneFirstRecord, boolean oneSecondRecord, boolean hamming) {
        public static Context of(Layout layout, boolean hamming) {
            List<Layout.Genome> genomes = layout.genomes();
            return new Context(
                    genomes.size() <= 2 && genomes.get(0).records() == 1,
                    genomes.get(genomes.size() - 1).records() == 1,
                    hamming);
        }
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean holds(TableKind kind) {
        return kind.isPaired() || this == TSV || this == CSV || this == BED || this == GFF3;
    }

    /** PAF and MUMmer know only the two strands. */
    public boolean holds(Orientation orientation) {
        return orientation == Orientation.F || orientation == Orientation.P || (this != PAF && this != MUMMER);
    }

    /** Writes the header, if the format has one, and returns the writer of the rows. */
    public RowSink open(Schema schema, Context context, TextOut out) {
        return switch (this) {
            case TSV, CSV -> new DelimitedWriter(schema, this == CSV, out);
            case BED, BEDPE -> new BedWriter(schema, this == BEDPE, out);
            case GFF3 -> new Gff3Writer(schema, out);
            case PAF -> new PafWriter(schema, out);
            case MUMMER -> new MummerWriter(schema, context, out);
            case REPUTER -> new ReputerWriter(schema, context, out);
        };
    }

    /** Appends a row's further columns, each after a separator. */
    static void addExtras(Schema schema, Row row, char separator, TextOut out) {
        for (Extra extra : schema.extras()) {
            out.add(separator);
            extra.value().accept(row, out::add);
        }
    }
}
