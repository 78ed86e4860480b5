package repm.internal.report.analysis;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import repm.Orientation;
import repm.internal.input.Input;
import repm.internal.io.Budget;
import repm.internal.io.ExternalSorter;
import repm.internal.io.LineSpool;
import repm.internal.io.Progress;
import repm.internal.report.format.Format;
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
    /** Columns of a key: rank, the order's own key, four for the place, orientation and start, then where the rows are. */
    private static final int WIDTH = 10;

    private static final int NUMBER = 7;
    private static final int OFFSET = 8;
    private static final int ROWS = 9;

    private final TableReader table;
    private final Criteria criteria;
    private final Order order;
    private final long best;
    private final Budget budget;
    private final LineSpool spool;
    private final Row replayed = new Row();
    private final long[] key = new long[WIDTH];
    private final Set<Region> seenRegions = new HashSet<>();
    private final List<Set<String>> someRecords = List.of(new HashSet<>(), new HashSet<>());
    private long selected;

    /**
     * Prepares to select.
     *
     * @param order NONE keeps the table's own
     * @param best how many of the most significant, or longest, to keep
     */
    public Selection(TableReader table, Criteria criteria, Order order, long best, Budget budget) {
        this.table = table;
        this.criteria = criteria;
        this.order = order;
        this.best = best;
        this.budget = budget.share(0.25);
        spool = new LineSpool(this.budget);
    }

    /**
     * Writes the selected repeats, and returns how many they are.
     *
     * @param needsContext whether the writer must know of all rows before the first
     */
    public long run(boolean needsContext, Function<Format.Context, RowSink> writer, Progress progress) {
        RepeatReader repeats = new RepeatReader(table);
        if (order == Order.NONE && best == Long.MAX_VALUE && !needsContext) {
            RowSink sink = writer.apply(new Format.Context(false, false, false));
            while (repeats.nextRepeat()) {
                if (take(repeats)) {
                    replay(key[NUMBER], key[OFFSET], key[ROWS], sink);
                    spool.truncate(0);
                }
            }
        } else {
            reorder(repeats, writer);
        }
        for (Region region : criteria.regions()) {
            if (!seenRegions.contains(region) && table.rows() > 0) {
                progress.warn("No row is in a record named " + Input.shown(region.seq()) + "; check its spelling.");
            }
        }
        return selected;
    }

    private void reorder(RepeatReader repeats, Function<Format.Context, RowSink> writer) {
        try (ExternalSorter ranked = new ExternalSorter(WIDTH, budget);
                ExternalSorter ordered = new ExternalSorter(WIDTH, budget)) {
            while (repeats.nextRepeat()) {
                if (take(repeats)) {
                    (best == Long.MAX_VALUE ? ordered : ranked).add(key);
                }
            }
            for (long taken = 0; taken < best && ranked.next(); taken++) {
                Arrays.setAll(key, ranked::get);
                key[0] = 0;
                ordered.add(key);
            }
            RowSink sink = writer.apply(new Format.Context(
                    someRecords.get(0).size() <= 1, someRecords.get(1).size() <= 1, false));
            while (ordered.next()) {
                replay(ordered.get(NUMBER), ordered.get(OFFSET), ordered.get(ROWS), sink);
            }
        }
    }

    /** Reads one repeat. If it is wanted, leaves its rows in the spool and its key in {@link #key}. */
    private boolean take(RepeatReader repeats) {
        Row row = table.row();
        boolean wanted = criteria.rows().test(row);
        boolean inRegion = criteria.regions().isEmpty();
        setKey(row, repeats.rows());
        try (Gaps gaps = wanted && criteria.limitsGap() ? new Gaps(budget) : null) {
            do {
                List<Place> places = row.places(table.kind());
                for (int copy = 0; copy < places.size(); copy++) {
                    inRegion |= notePlace(places.get(copy), copy);
                    if (gaps != null) {
                        gaps.add(places.get(copy));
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

    /** Returns whether a place is in a region. */
    private boolean notePlace(Place place, int copy) {
        if (someRecords.get(copy).size() < 2) {
            someRecords.get(copy).add(place.seq);
        }
        boolean overlaps = false;
        for (Region region : criteria.regions()) {
            if (region.isOn(place)) {
                seenRegions.add(region);
                overlaps |= region.overlaps(place);
            }
        }
        return overlaps;
    }

    /** Records go in the genome's order if that is known, and otherwise by name. */
    private void setKey(Row row, long rows) {
        double evalue = table.hasEvalues() ? row.evalue : -row.length;
        key[0] = best == Long.MAX_VALUE ? 0 : Order.EVALUE.key(row.length, evalue);
        key[1] = order.key(row.length, evalue);
        if (order == Order.POSITION || order == Order.QUERY) {
            Place place = order == Order.QUERY ? row.second : row.first;
            boolean known = place.record >= 0;
            key[2] = known ? place.record : prefix(place.genome, 0);
            key[3] = known ? 0 : prefix(place.seq, 0);
            key[4] = known ? 0 : prefix(place.seq, 8);
            key[5] = known ? 0 : Gaps.recordKey(place);
            key[6] = (order == Order.QUERY && row.orientation != Orientation.F ? 1L << 60 : 0) + place.start;
        }
        key[NUMBER] = table.rows();
        key[OFFSET] = spool.end();
        key[ROWS] = rows;
    }

    private static long prefix(String name, int from) {
        long word = 0;
        for (int i = from; i < from + 8; i++) {
            word = word << 8 | (i < name.length() ? name.charAt(i) : 0);
        }
        return word ^ Long.MIN_VALUE;
    }

    private void replay(long number, long offset, long rows, RowSink sink) {
        for (long i = 0, at = offset; i < rows; i++, at = spool.after(at)) {
            table.parse(spool.get(at), number, replayed);
            sink.accept(replayed);
        }
        selected++;
    }

    @Override
    public void close() {
        spool.close();
    }
}
