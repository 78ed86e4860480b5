package repm.internal.report.format;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import repm.Orientation;
import repm.RepmException;
import repm.internal.input.Input;
import repm.internal.io.Budget;
import repm.internal.io.TextOut;
import repm.internal.report.table.Extra;
import repm.internal.report.table.GivenGenomes;
import repm.internal.report.table.Place;
import repm.internal.report.table.Row;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.Schema;
import repm.internal.report.table.TableFacts;
import repm.internal.report.table.TableKind;
import repm.internal.text.Text;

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
     * @param facts asked for only by formats that need them, since that may take a pass over a table
     * @param chosen which copies BED and GFF3 take, if not all
     * @param mismatchesOnly whether a row's distance counts no insertions or deletions
     * @param bothStrands whether reverse complements were searched
     * @param text null if the genomes are not at hand
     * @param budget for reading the text
     */
    public record Context(
            Supplier<TableFacts> facts,
            Optional<Predicate<Place>> chosen,
            Predicate<Row> mismatchesOnly,
            boolean bothStrands,
            @Nullable Text text,
            Budget budget) {
        public Context choosing(Optional<Predicate<Place>> copies) {
            return new Context(facts, copies, mismatchesOnly, bothStrands, text, budget);
        }

        /** Returns whether the side of a match is not enough to tell its records apart. */
        boolean mustNameGenomes() {
            return facts.get().genomes().size() > 2 && facts.get().sharedName().isPresent();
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

    /** Returns whether it has a line for each copy, with no place for the copy's genome. */
    public boolean listsCopies() {
        return this == BED || this == GFF3;
    }

    /** Refuses to write two records of one name so that they cannot be told apart. */
    public void requireDistinct(Supplier<TableFacts> facts, boolean oneGenomeIsChosen) {
        if (listsCopies() && !oneGenomeIsChosen && facts.get().sharedName().isPresent()) {
            throw GivenGenomes.wouldMerge(
                    name(), facts.get().sharedName().orElseThrow(), facts.get().genomes());
        }
        if (this == MUMMER
                && facts.get().genomes().size() > 2
                && facts.get().sharedName().isPresent()) {
            throw new RepmException(
                    "Two genomes have a record named "
                            + Input.shown(facts.get().sharedName().orElseThrow())
                            + ", and MUMmer's format cannot tell them apart; compare two genomes at a time, or use --format paf.");
        }
    }

    /** Writes the header, if the format has one, and returns the writer of the rows. */
    public RowSink open(Schema schema, Context context, TextOut out) {
        requireDistinct(context.facts(), context.chosen().isPresent());
        return switch (this) {
            case TSV, CSV -> new DelimitedWriter(schema, this == CSV, out);
            case BED, BEDPE -> new BedWriter(schema, this == BEDPE, context, out);
            case GFF3 -> new Gff3Writer(schema, context, out);
            case PAF -> new PafWriter(schema, context, out);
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
