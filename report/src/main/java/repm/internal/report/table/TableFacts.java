package repm.internal.report.table;

import java.util.List;
import java.util.Optional;
import repm.internal.store.RawText;

/** What some formats must know of all the rows before they write the first. */
public interface TableFacts {
    /** Returns the names of the genomes, as far as they are known. */
    List<RawText> genomes();

    /** Returns the name of a record that two genomes have, if there is one. */
    Optional<RawText> sharedName();

    /** Returns whether all first copies lie in one record. */
    boolean oneFirstRecord();

    /** Likewise for second copies. */
    boolean oneSecondRecord();
}
