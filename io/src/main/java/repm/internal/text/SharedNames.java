package repm.internal.text;

import java.util.Arrays;
import java.util.Optional;
import repm.internal.resources.Budget;
import repm.internal.spill.ExternalSorter;
import repm.internal.spill.LineSpool;
import repm.internal.store.RawText;
import repm.internal.store.Words;

/** Finds a record name that two genomes have, among any number of names. */
public final class SharedNames {
    /** A table names its records over and over, so the latest are remembered and not sorted again. */
    private static final int RECENT = 1 << 12;

    /** Rows of: hash of the name, genome, where the name is spooled. */
    private final ExternalSorter sorter;

    private final LineSpool names;
    private final long[] recent = new long[RECENT];

    public SharedNames(Budget budget) {
        names = new LineSpool(budget.part(3));
        sorter = new ExternalSorter(3, budget.rest());
    }

    /** Adds a name, and any number that stands for its genome. */
    public void add(long genome, RawText name) {
        long hash = name.hash(0);
        long both = Words.mix(hash + genome);
        if (recent[(int) both & (RECENT - 1)] != both) {
            recent[(int) both & (RECENT - 1)] = both;
            sorter.add(hash, genome, names.add(name));
        }
    }

    /** Returns the shared name that was added first. It ends the adding. */
    public Optional<RawText> find() {
        long first = Long.MAX_VALUE;
        long[] before = {0, 0, -1};
        while (sorter.next()) {
            boolean shared = before[2] >= 0 && sorter.get(0) == before[0] && sorter.get(1) != before[1];
            if (shared && before[2] < first && names.get(before[2]).equals(names.get(sorter.get(2)))) {
                first = before[2];
            }
            Arrays.setAll(before, sorter::get);
        }
        return first == Long.MAX_VALUE ? Optional.empty() : Optional.of(names.get(first));
    }
}
