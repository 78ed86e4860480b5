package repm;

/** The forms that a table can be written in. The last four are for matches only. */
public enum TableFormat {
    TSV,
    CSV,
    BED,
    GFF3,
    BEDPE,
    PAF,
    MUMMER,
    REPUTER
}
