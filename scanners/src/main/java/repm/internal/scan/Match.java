package repm.internal.scan;

import repm.Orientation;

/**
 * Two similar stretches. Starts are on the forward strand and count from 0 in the whole text.
 *
 * @param distance mismatches or edits between them
 */
public record Match(long start1, long length1, long start2, long length2, Orientation orientation, long distance) {
    /** Returns the length of the shorter copy. */
    public long length() {
        return Math.min(length1, length2);
    }

    /** Returns the percentage of the longer copy that is not in error. */
    public double identity() {
        return 100 * (1 - distance / (double) Math.max(length1, length2));
    }
}
