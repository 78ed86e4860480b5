package repm.internal.cli;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import repm.Orientation;
import repm.internal.io.TextOut;
import repm.internal.job.Search;
import repm.internal.report.format.Format;
import repm.internal.report.table.Order;
import repm.internal.report.table.TableKind;

/** The form and order of a table. */
final class TableOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 41,
            description = "tsv (default), csv, bed or gff3; for matches also bedpe, paf, mummer or reputer.")
    Format format = Format.TSV;

    @Option(
            names = "--sort",
            paramLabel = "ORDER",
            order = 42,
            description = "position, length (longest first), shortest, evalue, or none to stream.")
    @Nullable
    Order sort;

    @Option(names = "--show-sequence", order = 43, description = "Add a last column with the repeat's letters.")
    boolean showSequence;

    Order order(Order byDefault) {
        UsageError.unless(sort != Order.QUERY, "--sort takes position, length, shortest, evalue or none.");
        return format == Format.MUMMER ? Order.QUERY : sort == null ? byDefault : sort;
    }

    Search.Table into(TextOut out, Order byDefault, GenomeOption genome) {
        return new Search.Table(
                order(byDefault),
                showSequence,
                (schema, context) -> format.open(
                        schema, context.choosing(genome.among(context.facts().get())), out));
    }

    void requireFormatFor(TableKind kind, Set<Orientation> orientations) {
        UsageError.unless(
                format.holds(kind),
                "--format " + format.label() + " is for matches; this table can be tsv, csv, bed or gff3.");
        for (Orientation orientation : orientations) {
            UsageError.unless(
                    format.holds(orientation),
                    "--format " + format.label() + " cannot express orientation " + orientation
                            + "; use --orientation F,P or another format.");
        }
    }
}
