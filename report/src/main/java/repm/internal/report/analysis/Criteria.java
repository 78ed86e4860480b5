package repm.internal.report.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import repm.internal.report.table.Place;
import repm.internal.report.table.Row;

/**
 * What a repeat must be like to be selected.
 *
 * @param rows what its first row must satisfy
 * @param regions one of which a copy must overlap; none for anywhere
 * @param genome which copies count for the regions; without regions, a repeat must have such a copy
 * @param minGap the fewest letters between its two nearest copies; negative if they may overlap
 * @param maxGap the most; copies in different records are further apart than any limit
 */
public record Criteria(
        Predicate<Row> rows, List<Region> regions, Optional<Predicate<Place>> genome, long minGap, long maxGap) {
    boolean limitsGap() {
        return minGap != Long.MIN_VALUE || maxGap != Long.MAX_VALUE;
    }
}
