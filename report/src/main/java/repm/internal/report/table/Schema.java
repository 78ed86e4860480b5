package repm.internal.report.table;

import java.util.ArrayList;
import java.util.List;

/**
 * What the rows of a table have.
 *
 * @param namesGenomes whether matches say which genomes they join, as they must if there are more than two
 */
public record Schema(TableKind kind, boolean namesGenomes, List<Extra> extras) {
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>(kind.columns());
        if (namesGenomes) {
            columns.addAll(List.of(Column.GENOME1, Column.GENOME2));
        }
        return columns;
    }

    /** Adds a last column, in place of any of its name. */
    public Schema with(Extra extra) {
        List<Extra> more = new ArrayList<>(extras);
        more.removeIf(old -> old.name().equals(extra.name()));
        more.add(extra);
        return new Schema(kind, namesGenomes, more);
    }
}
