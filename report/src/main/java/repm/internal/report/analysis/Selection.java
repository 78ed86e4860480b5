package repm.internal.report.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repm.internal.input.Input;
import repm.internal.io.Budget;
import repm.internal.io.ExternalSorter;
import repm.internal.io.LineSpool;
import repm.internal.io.Progress;
import repm.internal.report.table.GivenGenomes;
import repm.internal.report.table.Order;
import repm.internal.report.table.Place;
import repm.internal.report.table.RepeatReader;
import repm.internal.report.table.Row;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.TableKind;
import repm.internal.report.table.TableReader;

/**
 * Picks repeats from a table, as REPselect does, keeping families whole. Rows stream through unless they must be ranked or
 * reordered; then they wait in a spool while their keys are sorted.
 */
public final class Selection implements AutoCloseable {
    /** After its {@link SortKeys}, a key says where the repeat's rows are in the spool, and how many they are. */
    private static final int OFFSET = SortKeys.WIDTH;

    private static final int ROWS = OFFSET + 1;
    private static final int WIDTH = ROWS + 1;

    /**
     * Which of the repeats that pass are written, and how.
     *
     * @param order NONE keeps the table's own
     * @param best how many of the most significant, or longest, to keep
     * @param renumber whether families are numbered from 1 again; other repeats always are
     */
    public record Arrangement(Order order, long best, boolean renumber) {}

    private final TableReader table;
    private final Criteria criteria;
    private final Arrangement arrangement;
    private final Budget budget;
    private final LineSpool spool;
    private final Row replayed = new Row();
    private final long[] key = new long[WIDTH];

    /** For each region whose record has been met, the genome of that record. */
    private final Map<Region, String> seenRegions = new HashMap<>();

    private long selected;

    /** Whether the copies of a match lie in two genomes that nothing names. */
    private final boolean sidesAreGenomes;

    public Selection(TableReader table, Criteria criteria, Arrangement arrangement, Budget budget) {
        this.table = table;
        this.criteria = criteria;
        this.arrangement = arrangement;
        this.budget = budget.share(0.25);
        spool = new LineSpool(this.budget);
        sidesAreGenomes = !table.schema().namesGenomes()
                && table.finder().isEmpty()
                && (criteria.limitsGap() || !criteria.regions().isEmpty())
                && (table.kind() == TableKind.MATCHES
                        || table.survey().sharedName().isPresent());
    }

    /** Writes the selected repeats, and returns how many they are. */
    public long run(RowSink sink, Progress progress) {
        RepeatReader repeats = new RepeatReader(table);
        if (arrangement.order() == Order.NONE && arrangement.best() == Long.MAX_VALUE) {
            while (repeats.nextRepeat()) {
                if (take(repeats, Order.NONE)) {
                    replay(key[OFFSET], key[ROWS], sink);
                    spool.truncate(0);
                }
            }
        } else {
            reorder(repeats, sink);
        }
        sink.finish();
        for (Region region : criteria.regions()) {
            if (!seenRegions.containsKey(region) && table.rows() > 0) {
                progress.warn("No row is in a record named " + Input.shown(region.seq()) + "; check its spelling.");
            }
        }
        return selected;
    }

    private void reorder(RepeatReader repeats, RowSink sink) {
        boolean ranks = arrangement.best() != Long.MAX_VALUE;
        try (ExternalSorter ranked = new ExternalSorter(WIDTH, budget);
                ExternalSorter ordered = new ExternalSorter(WIDTH, budget)) {
            while (repeats.nextRepeat()) {
                if (take(repeats, ranks ? Order.EVALUE : arrangement.order())) {
                    (ranks ? ranked : ordered).add(key);
                }
            }
            for (long taken = 0; taken < arrangement.best() && ranked.next(); taken++) {
                Arrays.setAll(key, ranked::get);
                table.parse(spool.get(key[OFFSET]), 0, replayed);
                SortKeys.fill(key, replayed, arrangement.order(), table);
                ordered.add(key);
            }
            while (ordered.next()) {
                replay(ordered.get(OFFSET), ordered.get(ROWS), sink);
            }
        }
    }

    /** Reads one repeat. If it is wanted, leaves its rows in the spool and its key for an order in {@link #key}. */
    private boolean take(RepeatReader repeats, Order order) {
        Row row = table.row();
        boolean wanted = criteria.rows().test(row);
        boolean inRegion = false;
        SortKeys.fill(key, row, order, table);
        key[OFFSET] = spool.end();
        key[ROWS] = repeats.rows();
        try (Gaps gaps = wanted && criteria.limitsGap() ? new Gaps(budget) : null) {
            do {
                List<Place> places = row.places(table.kind());
                for (int copy = 0; copy < places.size(); copy++) {
                    inRegion |= isInRegion(genomeOf(places.get(copy), copy), places.get(copy));
                    if (gaps != null) {
                        gaps.add(genomeOf(places.get(copy), copy), places.get(copy));
                    }
                }
                if (wanted) {
                    spool.add(table.line());
                }
            } while (repeats.nextRow());
            if (gaps != null) {
                long gap = table.kind() == TableKind.TANDEMS ? 0 : gaps.least();
                wanted = gap >= criteria.minGap() && gap <= criteria.maxGap();
            }
        }
        if (!wanted || !inRegion) {
            spool.truncate(key[OFFSET]);
        }
        return wanted && inRegion;
    }

    private String genomeOf(Place place, int copy) {
        return sidesAreGenomes && copy == 1 ? "\t" : place.genome;
    }

    private boolean isInRegion(String genome, Place place) {
        if (criteria.genome().isPresent() && !criteria.genome().get().test(place)) {
            return false;
        }
        boolean overlaps = criteria.regions().isEmpty();
        for (Region region : criteria.regions()) {
            if (region.isOn(place)) {
                String first = seenRegions.computeIfAbsent(region, any -> genome);
                if (!first.equals(genome)) {
                    throw GivenGenomes.wouldMerge(
                            "--region", place.seq, place.genome.isEmpty() ? List.of() : List.of(first, genome));
                }
                overlaps |= region.overlaps(place);
            }
        }
        return overlaps;
    }

    private void replay(long offset, long rows, RowSink sink) {
        selected++;
        for (long i = 0, at = offset; i < rows; i++, at = spool.after(at)) {
            table.parse(spool.get(at), selected, replayed);
            replayed.repeat = arrangement.renumber() ? selected : replayed.repeat;
            sink.accept(replayed);
        }
    }

    @Override
    public void close() {
        spool.close();
    }
}
