package repm.internal.report.table;

import repm.Orientation;
import repm.internal.io.Budget;
import repm.internal.text.Stretches;
import repm.internal.text.Text;

/**
 * Checks a sample of a table's rows against the letters of its genomes, so that another assembly, or the right ones in the
 * wrong order, is an error and not a wrong mask.
 *
 * <p>Checks are paid for in steps of the aligner. The opening balance covers the first two thousand rows or so, each row
 * adds enough for one in five hundred, and the first row in each record is free. So the sample depends on the table alone.
 * A copy with wildcards is passed over: it may have been hard-masked since, which moves nothing.
 */
final class LetterCheck {
    /** About what it costs to fetch two pages of the text. */
    private static final long STEPS_PER_CHECK = 10_000;

    private static final long STEPS_PER_ROW = STEPS_PER_CHECK / 500;
    private static final long OPENING_STEPS = 2000 * STEPS_PER_CHECK;

    /** A pair with more edits than this would take over a second. */
    private static final long MOST_EDITS = 15_000;

    private static final int COMPARED_LETTERS = 4096;

    private final TableKind kind;
    private final int sequenceColumn;
    private final boolean isDna;
    private final Alignments alignments;
    private final Letters letters;
    private final Stretches stretches;
    private long balance = OPENING_STEPS;
    private long furthestRecord = -1;

    /** The last copy at hand of the current family. */
    private long family = -1;

    private long familyStart;
    private long familyLength;
    private Orientation familyStrand = Orientation.F;

    LetterCheck(Text text, Schema schema, Budget budget) {
        kind = schema.kind();
        sequenceColumn = schema.extras().stream().map(Extra::name).toList().indexOf(Extra.SEQUENCE);
        isDna = text.layout().coding().isDna();
        alignments = new Alignments(text, budget.share(0.8));
        letters = new Letters(text, budget.withBytes(0));
        stretches = text.stretches(budget.share(0.2));
    }

    /** Returns false if a row, whose places have been looked up, cannot be of these letters. */
    boolean admits(Row row) {
        if (!row.first.isLocated()) {
            return true;
        }
        if ((row.orientation != Orientation.F && !isDna)
                || (kind.isPaired()
                        && row.second.isLocated()
                        && row.first.record == row.second.record
                        && row.isOneStretch())) {
            return false;
        }
        boolean comparable = kind != TableKind.FAMILIES || (row.repeat == family && row.length == familyLength);
        boolean sound = !isSampled(row, comparable) || (spellsItsSequence(row) && (!comparable || copiesAgree(row)));
        family = row.repeat;
        familyStart = row.first.textStart();
        familyLength = row.length;
        familyStrand = row.orientation;
        return sound;
    }

    private boolean isSampled(Row row, boolean comparable) {
        balance += STEPS_PER_ROW;
        if (row.distance > MOST_EDITS || (!comparable && sequenceColumn < 0)) {
            return false;
        }
        boolean free = comparable && row.first.record > furthestRecord;
        furthestRecord = free ? row.first.record : furthestRecord;
        if (balance < 0 && !free) {
            return false;
        }
        balance -= free ? 0 : STEPS_PER_CHECK + row.length / 32 + row.distance * row.distance;
        return isPlain(row.first.textStart(), row.first.length());
    }

    private boolean copiesAgree(Row row) {
        return switch (kind) {
            case TANDEMS -> alignments.hasPeriod(row.first, row.period);
            case FAMILIES ->
                !isPlain(familyStart, familyLength)
                        || alignments.areWithin(
                                familyStart,
                                familyLength,
                                row.first,
                                row.orientation == familyStrand ? Orientation.F : Orientation.P,
                                0);
            case MATCHES, SCORED ->
                !row.second.isLocated()
                        || !isPlain(row.second.textStart(), row.second.length())
                        || alignments.areWithin(
                                row.first.textStart(), row.first.length(), row.second, row.orientation, row.distance);
        };
    }

    /** This needs no other copy, so it also serves where only one genome of two is at hand. */
    private boolean spellsItsSequence(Row row) {
        String cell = sequenceColumn < 0 ? "" : row.extras.get(sequenceColumn);
        if (cell.length() != row.first.length() || !isDna) {
            return true;
        }
        Orientation strand = kind == TableKind.FAMILIES ? row.orientation : Orientation.F;
        int count = Math.min(COMPARED_LETTERS, cell.length());
        long start = row.first.textStart() + (strand.isReversed() ? cell.length() - count : 0);
        return cell.replace('U', 'T').regionMatches(true, 0, letters.piece(start, count, strand), 0, count);
    }

    private boolean isPlain(long start, long count) {
        long stretch = stretches.from(start);
        return stretch < stretches.count()
                && stretches.start(stretch) <= start
                && stretches.end(stretch) >= start + count;
    }
}
