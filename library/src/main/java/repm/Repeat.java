package repm;

import java.util.List;

/** A family of copies, a pair, or a tandem repeat. It is immutable, and may be kept after its index is closed. */
public final class Repeat {
    private final long length;
    private final List<Copy> copies;
    private final long period;
    private final long distance;
    private final double identity;
    private final double log10Evalue;

    Repeat(long length, List<Copy> copies, long period, long distance, double identity, double log10Evalue) {
        this.length = length;
        this.copies = copies;
        this.period = period;
        this.distance = distance;
        this.identity = identity;
        this.log10Evalue = log10Evalue;
    }

    /** Returns the length of the shortest copy. */
    public long length() {
        return length;
    }

    /** Returns the copies by position. A tandem repeat has one, which spans all its periods. */
    public List<Copy> copies() {
        return copies;
    }

    /** Returns the period of a tandem repeat, or else 0. */
    public long period() {
        return period;
    }

    /** Returns the mismatches or edits between the copies of a pair, or else 0. */
    public long distance() {
        return distance;
    }

    /** Returns the percentage of the longer copy that is not in error. */
    public double identity() {
        return identity;
    }

    /** Returns the decimal logarithm of how many pairs as good as one of this repeat's a random genome would have. */
    public double log10Evalue() {
        return log10Evalue;
    }

    @Override
    public String toString() {
        return length + " letters at " + copies;
    }
}
