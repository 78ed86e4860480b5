package repm.internal.report.table;

import java.util.Locale;

/** The columns that repm gives a meaning. */
public enum Column {
    REPEAT,
    LENGTH,
    COPIES,
    GENOME,
    SEQ,
    START,
    END,
    STRAND,
    SEQ1,
    START1,
    END1,
    SEQ2,
    START2,
    END2,
    ORIENTATION,
    DISTANCE,
    IDENTITY,
    EVALUE,
    PERIOD,
    GENOME1,
    GENOME2;

    public String heading() {
        return name().toLowerCase(Locale.ROOT);
    }
}
