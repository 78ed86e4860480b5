package repm.internal.report.annotate;

import java.util.Set;

/**
 * Something known to lie in a record, 1-based and inclusive.
 *
 * @param kind its class: a GFF or GenBank type, a RepeatMasker class, or for BED the file's name
 * @param name empty if it has none
 */
record Feature(String seq, long start, long end, String kind, String name) {
    /** Types that describe a whole record, and would make every repeat a known one. */
    static final Set<String> WHOLE_RECORD =
            Set.of("source", "region", "chromosome", "contig", "scaffold", "supercontig", "databank_entry");

    /** Returns how a table shows it. Commas part the features of a cell, so it has none. */
    String label() {
        return (name.isEmpty() ? kind : kind + ":" + name).replace(',', ' ').replace('\t', ' ');
    }
}
