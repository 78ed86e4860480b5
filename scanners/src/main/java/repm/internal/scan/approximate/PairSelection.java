package repm.internal.scan.approximate;

import org.jspecify.annotations.Nullable;
import repm.Orientation;
import repm.internal.scan.MatchSink;
import repm.internal.scan.Significance;
import repm.internal.scan.approximate.ApproximatePairs.ErrorQuery;
import repm.internal.scan.pair.Pairing;
import repm.internal.scan.pair.SeedSink;

/**
 * Combines the left and right extensions of each seed into pairs, and picks those to report: all that spend every error
 * they can, or by REPuter's rules the most significant one. For one thread.
 *
 * <p>With K edits, any stretch matches itself shifted or trimmed by K letters in all. Such pairs are not repeats, and are
 * never formed.
 */
final class PairSelection implements SeedSink {
    private final ErrorQuery query;
    private final int limit;
    private final Pairing pairing;
    private final SeedExtension extension;
    private final Significance significance;
    private final MatchSink sink;
    private long first;
    private int side;
    private long second;
    private long length;
    private @Nullable Candidate best;
    private double bestValue;

    private record Candidate(long first, long firstLength, long second, long secondLength, int errors) {}

    PairSelection(
            ErrorQuery query, Pairing pairing, SeedExtension extension, Significance significance, MatchSink sink) {
        this.query = query;
        this.pairing = pairing;
        this.extension = extension;
        this.significance = significance;
        this.sink = sink;
        limit = query.errors();
    }

    @Override
    public void accept(long seedFirst, int seedSide, long seedSecond, long seedLength) {
        if (!extension.extend(seedFirst, seedSecond, seedLength)) {
            return;
        }
        first = seedFirst;
        side = seedSide;
        second = seedSecond;
        length = seedLength;
        best = null;
        for (int errors = 0; errors <= limit; errors++) {
            for (int diagonal = -extension.spread(errors); diagonal <= extension.spread(errors); diagonal++) {
                if (extension.isNew(extension.left, errors, diagonal)) {
                    combineWithRight(errors, diagonal);
                }
            }
        }
        if (best != null) {
            report(best);
        }
    }

    private void combineWithRight(int leftErrors, int leftDiagonal) {
        long gained = extension.left[leftErrors][limit + leftDiagonal];
        for (int errors = 0; leftErrors + errors <= limit; errors++) {
            for (int diagonal = -extension.spread(errors); diagonal <= extension.spread(errors); diagonal++) {
                long reach = extension.right[errors][limit + diagonal];
                long firstLength = gained + length + reach;
                long secondLength = firstLength + leftDiagonal + diagonal;
                if (Math.min(firstLength, secondLength) < query.pairs().minLength()
                        || !extension.isNew(extension.right, errors, diagonal)) {
                    continue;
                }
                Candidate candidate = new Candidate(
                        first - gained, firstLength, second - gained - leftDiagonal, secondLength, leftErrors + errors);
                if (!query.all()) {
                    consider(candidate);
                } else if (extension.left[limit - errors][limit + leftDiagonal] == gained
                        && extension.right[limit - leftErrors][limit + diagonal] == reach
                        && !isTrivial(candidate)) {
                    report(candidate);
                }
            }
        }
    }

    private boolean isForward() {
        return pairing.side(side).segment().orientation() == Orientation.F;
    }

    private boolean isTrivial(Candidate pair) {
        long offset = pair.second() - pair.first();
        return query.edits() && isForward() && 2 * offset + pair.secondLength() - pair.firstLength() <= limit;
    }

    /** The second copy of a direct repeat must start more than K letters after the first. */
    private void consider(Candidate pair) {
        double value = significance.of(Math.max(pair.firstLength(), pair.secondLength()), pair.errors());
        if (!(isForward() && pair.second() - pair.first() <= limit) && (best == null || value < bestValue)) {
            best = pair;
            bestValue = value;
        }
    }

    private void report(Candidate pair) {
        // One error is always needed, and so is each that makes up the difference of the lengths.
        boolean mayBeLess = pair.errors() > Math.max(1, Math.abs(pair.firstLength() - pair.secondLength()));
        long distance = query.edits() && mayBeLess
                ? extension.editDistance(pair.first(), pair.firstLength(), pair.second(), pair.secondLength())
                : pair.errors();
        sink.accept(pairing.match(pair.first(), pair.firstLength(), side, pair.second(), pair.secondLength(), distance)
                .ordered());
    }
}
