package repm.internal.report.table;

import java.util.ArrayList;
import java.util.List;

/** What the rows of a table have. */
public record Schema(TableKind kind, Genomes genomes, List<Extra> extras) {
    /** Where a table of matches has {@code genome1} and {@code genome2}. */
    public enum Genomes {
        NOWHERE,
        /** Among three or more genomes. */
        BEFORE_EXTRAS,
        /** Between two that share a record name, so that every other column is where it is for any two. */
        LAST
    }

    /** Returns the schema of a search, with no further columns. */
    public static Schema of(TableKind kind, TableFacts facts) {
        int count = kind.isPaired() ? facts.genomes().size() : 1;
        Genomes where = count > 2
                ? Genomes.BEFORE_EXTRAS
                : count == 2 && facts.sharedName().isPresent() ? Genomes.LAST : Genomes.NOWHERE;
        return new Schema(kind, where, List.of());
    }

    /** Returns whether each row says which genomes its copies are in. */
    public boolean namesGenomes() {
        return !kind.isPaired() || genomes != Genomes.NOWHERE;
    }

    /** Returns the columns before the extras. */
    public List<Column> leading() {
        List<Column> columns = new ArrayList<>(kind.columns());
        columns.addAll(genomeColumns(Genomes.BEFORE_EXTRAS));
        return columns;
    }

    /** Returns the columns after the extras. */
    public List<Column> trailing() {
        return genomeColumns(Genomes.LAST);
    }

    private List<Column> genomeColumns(Genomes where) {
        return genomes == where ? List.of(Column.GENOME1, Column.GENOME2) : List.of();
    }

    /** Adds a last extra, in place of any of its name; but an alignment goes before the letters. */
    public Schema with(Extra extra) {
        List<Extra> more = new ArrayList<>(extras);
        more.removeIf(old -> old.name().equals(extra.name()));
        int letters = more.stream().map(Extra::name).toList().indexOf(Extra.SEQUENCE);
        more.add(extra.name().equals(Extra.CIGAR) && letters >= 0 ? letters : more.size(), extra);
        return new Schema(kind, genomes, more);
    }
}
