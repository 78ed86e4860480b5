package repm.internal.report.table;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import repm.Orientation;
import repm.internal.io.Budget;
import repm.internal.scan.align.EditDistance;
import repm.internal.text.Layout;
import repm.internal.text.PackedText;
import repm.internal.text.Text;

/** Aligns the copies of rows. It needs only the forward strand of the text. For one thread. */
public final class Alignments {
    private final PackedText letters;
    private final long length;
    private final Map<Orientation, EditDistance> aligners = new EnumMap<>(Orientation.class);

    public Alignments(Text text, Budget budget) {
        letters = text.letters(budget);
        length = text.layout().forward().end();
    }

    /** Gives the CIGAR string of a match in pieces, letter for letter if {@code straight}. */
    public void cigar(Row row, boolean straight, Consumer<String> out) {
        aligner(row.orientation)
                .cigar(
                        row.first.textStart(),
                        row.first.length(),
                        start(row.second, row.orientation),
                        row.second.length(),
                        straight,
                        out);
    }

    /** Returns whether a match of copies of one length has its distance letter for letter. */
    boolean isStraight(Row row) {
        return aligner(row.orientation)
                .hasAtMostMismatches(
                        row.first.textStart(), start(row.second, row.orientation), row.first.length(), row.distance);
    }

    /** Returns whether a stretch of the text is within some edits of a place, as that reads in an orientation. */
    boolean areWithin(long start, long count, Place other, Orientation orientation, long edits) {
        return aligner(orientation).of(start, count, start(other, orientation), other.length(), edits) <= edits;
    }

    boolean hasPeriod(Place place, long period) {
        long count = place.length() - period;
        return letters.commonPrefix(place.textStart(), place.textStart() + period, count) == count;
    }

    private EditDistance aligner(Orientation orientation) {
        return aligners.computeIfAbsent(
                orientation,
                any -> new EditDistance(
                        letters, orientation == Orientation.F ? letters : letters.oriented(segment(orientation))));
    }

    private long start(Place place, Orientation orientation) {
        return segment(orientation).fromForward(place.textStart(), place.length());
    }

    private Layout.Segment segment(Orientation orientation) {
        return new Layout.Segment(orientation, 0, length, 0);
    }
}
