package repm.internal.scan.approximate;

import repm.internal.scan.align.EditDistance;
import repm.internal.scan.align.Wave;
import repm.internal.scan.approximate.ApproximatePairs.ErrorQuery;
import repm.internal.text.PackedText;
import repm.internal.text.Stretches;

/**
 * REPuter's tables T_left and T_right: how far a seed extends to each side, on each diagonal, with each number of errors.
 * With mismatches alone there is only diagonal 0. For one thread.
 */
final class SeedExtension {
    private final ErrorQuery query;
    private final Stretches stretches;
    private final long textLength;
    private final Wave leftWave;
    private final Wave rightWave;
    private final EditDistance editDistance;

    /** Letters of the first copy gained, by errors and then by diagonal plus K. */
    final long[][] left;

    final long[][] right;

    SeedExtension(ErrorQuery query, PackedText firstText, PackedText secondText, Stretches stretches, long textLength) {
        this.query = query;
        this.stretches = stretches;
        this.textLength = textLength;
        leftWave = new Wave(firstText, secondText, false);
        rightWave = new Wave(firstText, secondText, true);
        editDistance = new EditDistance(firstText, secondText);
        left = new long[query.errors() + 1][2 * query.errors() + 1];
        right = new long[left.length][left[0].length];
    }

    /** Returns the greatest diagonal that a number of errors can reach. */
    int spread(int errors) {
        return query.edits() ? errors : 0;
    }

    /** Fills the tables, unless the seed plainly cannot reach the least length. */
    boolean extend(long first, long second, long length) {
        boolean promising = length >= query.pairs().minLength() || mightReach(first, second, length);
        if (promising) {
            fill(first, second, length);
        }
        return promising;
    }

    /** Most seeds fail, so this first test neither stores the waves nor looks for wildcards, which can only shorten them. */
    private boolean mightReach(long first, long second, long length) {
        long missing = query.pairs().minLength() - length;
        long room = missing + query.errors();
        leftWave.start(first, second, Math.min(first, room), Math.min(second, room));
        rightWave.start(first + length, second + length, room, Math.min(textLength - second - length, room));
        long[] leftmost = left[query.errors()];
        for (int errors = 0; errors <= query.errors(); errors++) {
            leftmost[errors] = furthest(leftWave, errors);
        }
        for (int errors = 0; errors <= query.errors(); errors++) {
            if (furthest(rightWave, errors) + leftmost[query.errors() - errors] >= missing) {
                return true;
            }
        }
        return false;
    }

    private long furthest(Wave wave, int errors) {
        if (errors > 0) {
            advance(wave, -errors, errors);
        }
        long furthest = 0;
        for (int diagonal = wave.low(); diagonal <= wave.high(); diagonal++) {
            furthest = Math.max(furthest, wave.reach(diagonal));
        }
        return furthest;
    }

    private void fill(long first, long second, long length) {
        leftWave.start(first, second, stretches.before(first), stretches.before(second));
        rightWave.start(
                first + length, second + length, stretches.after(first) - length, stretches.after(second) - length);
        // No wave may reach the diagonal on which a stretch is aligned with itself.
        long offset = second - first;
        for (int errors = 0; errors <= query.errors(); errors++) {
            if (errors > 0) {
                advance(leftWave, -errors, offset - 1);
                advance(rightWave, 1 - offset, errors);
            }
            for (int diagonal = -spread(errors); diagonal <= spread(errors); diagonal++) {
                left[errors][query.errors() + diagonal] = leftWave.reach(diagonal);
                right[errors][query.errors() + diagonal] = rightWave.reach(diagonal);
            }
        }
    }

    private void advance(Wave wave, long least, long greatest) {
        if (query.edits()) {
            wave.advance(least, greatest);
        } else {
            wave.advanceStraight();
        }
    }

    /** Returns whether an entry of a table is reached with no fewer errors. */
    boolean isNew(long[][] table, int errors, int diagonal) {
        int column = query.errors() + diagonal;
        return table[errors][column] != Wave.NONE
                && (errors == 0
                        || Math.abs(diagonal) > spread(errors - 1)
                        || table[errors - 1][column] < table[errors][column]);
    }

    /** Returns the true edit distance, which an alignment that avoids the seed may make less than the errors spent. */
    long editDistance(long first, long firstLength, long second, long secondLength) {
        return editDistance.of(first, firstLength, second, secondLength);
    }
}
