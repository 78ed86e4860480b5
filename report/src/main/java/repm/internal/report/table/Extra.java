package repm.internal.report.table;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import repm.Orientation;

/**
 * A column after the standard ones.
 *
 * @param value gives a row's cell in pieces, so that the letters of a long repeat are never held whole
 */
public record Extra(String name, BiConsumer<Row, Consumer<String>> value) {
    public static final String CIGAR = "cigar";

    public static final String SEQUENCE = "sequence";

    /** Returns the column of each row's letters. */
    public static Extra sequence(Letters letters, TableKind kind) {
        return letters(SEQUENCE, letters, kind, row -> row.first.length());
    }

    /** Returns the column of each match's alignment. */
    public static Extra cigar(Alignments alignments, Predicate<Row> mismatchesOnly) {
        return new Extra(CIGAR, (row, out) -> alignments.cigar(row, mismatchesOnly.test(row), out));
    }

    /** Returns a column of the first {@code count} letters of each row's first place, as the repeat reads. */
    public static Extra letters(String name, Letters letters, TableKind kind, ToLongFunction<Row> count) {
        return new Extra(
                name,
                (row, out) -> letters.spell(
                        row.first.textStart(),
                        count.applyAsLong(row),
                        kind == TableKind.FAMILIES ? row.orientation : Orientation.F,
                        // Plain text may hold a tab, which most formats cannot.
                        piece -> out.accept(piece.replace('\t', ' '))));
    }
}
