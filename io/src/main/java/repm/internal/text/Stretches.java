package repm.internal.text;

import repm.internal.resources.Budget;
import repm.internal.store.CheckedFile;

/** The maximal stretches of a text that have no wildcard, in order. */
public final class Stretches {
    private final CheckedFile.Cache bounds;
    private final long count;

    Stretches(CheckedFile file, Budget budget) {
        bounds = file.cache(budget);
        count = file.size() / 2;
    }

    /** Returns whether they all fit in memory, so that asking in any order is cheap. */
    public boolean isResident() {
        return bounds.isResident();
    }

    public long count() {
        return count;
    }

    public long start(long stretch) {
        return bounds.get(2 * stretch);
    }

    public long end(long stretch) {
        return bounds.get(2 * stretch + 1);
    }

    /** Returns how many letters follow a position, itself included, before a wildcard. It must be a letter. */
    public long after(long position) {
        return end(from(position)) - position;
    }

    /** Returns how many letters precede a position after a wildcard. It must be a letter. */
    public long before(long position) {
        return position - start(from(position));
    }

    /** Returns the stretch that holds a position, else the next one, else {@link #count}. */
    public long from(long position) {
        return bounds.floorRow(2, 1, position) + 1;
    }
}
