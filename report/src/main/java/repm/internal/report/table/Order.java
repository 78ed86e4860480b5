package repm.internal.report.table;

import repm.internal.io.TextOut;

/** The orders that rows can come in. Ties go by position. */
public enum Order {
    POSITION,
    /** Longest first. */
    LENGTH,
    SHORTEST,
    /** Most significant first, by the E-value as a table shows it; by length for tables without E-values. */
    EVALUE,
    /** As found. */
    NONE,
    /** By the second copy's record, strand and position, as MUMmer prints matches. */
    QUERY;

    /** Returns the first sort key of a row, for the orders that do not depend on where it is. */
    public long key(long length, double evalue) {
        return switch (this) {
            case LENGTH -> -length;
            case SHORTEST -> length;
            case EVALUE -> sortable(TextOut.asWritten(evalue));
            default -> 0;
        };
    }

    /** Returns bits that order as the number does: negative doubles otherwise order backwards. */
    private static long sortable(double value) {
        long bits = Double.doubleToLongBits(value);
        return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }
}
