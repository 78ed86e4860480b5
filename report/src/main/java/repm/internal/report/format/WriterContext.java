package repm.internal.report.format;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import repm.internal.report.table.Alignments;
import repm.internal.report.table.Row;
import repm.internal.report.table.TableFacts;
import repm.internal.text.Place;

/**
 * What some formats must know beyond the rows.
 *
 * @param facts asked for only by formats that need them, since that may take a pass over a table
 * @param chosen which copies BED and GFF3 take, if not all
 * @param mismatchesOnly whether a row's distance counts no insertions or deletions
 * @param bothStrands whether reverse complements were searched
 * @param letters null if the genomes are not at hand
 */
public record WriterContext(
        Supplier<TableFacts> facts,
        Optional<Predicate<Place>> chosen,
        Predicate<Row> mismatchesOnly,
        boolean bothStrands,
        @Nullable Alignments letters) {
    /** Returns whether the side of a match is not enough to tell its records apart. */
    boolean mustNameGenomes() {
        return Formats.sharesNameAmongMany(facts.get());
    }
}
