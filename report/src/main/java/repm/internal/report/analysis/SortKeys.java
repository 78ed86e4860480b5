package repm.internal.report.analysis;

import java.util.Arrays;
import repm.Orientation;
import repm.internal.report.table.MatchResults;
import repm.internal.report.table.Order;
import repm.internal.report.table.Place;
import repm.internal.report.table.Row;
import repm.internal.report.table.TableKind;
import repm.internal.report.table.TableReader;

/** The keys that put the repeats of a table in the order in which a search would have written them. */
final class SortKeys {
    /** The order's own key, and five that break its ties. */
    static final int WIDTH = 6;

    private SortKeys() {}

    /** Fills the start of a key from a repeat's first row. */
    static void fill(long[] key, Row row, Order order, TableReader table) {
        Arrays.fill(key, 0, WIDTH, 0);
        key[0] = order.key(row.length, table.hasEvalues() ? row.evalue : -row.length);
        if (table.finder().isPresent() && order != Order.NONE) {
            byPosition(key, row, order, table.kind());
        } else if (order == Order.POSITION || order == Order.QUERY) {
            byName(key, row, order);
        }
    }

    private static void byPosition(long[] key, Row row, Order order, TableKind kind) {
        if (!kind.isPaired()) {
            key[1] = row.first.textStart();
            key[2] = row.length;
            key[3] = row.period;
            return;
        }
        long second = MatchResults.withOrientation(row.second.textStart(), row.orientation);
        key[0] = order == Order.QUERY ? MatchResults.withOrientation(row.second.recordStart, row.orientation) : key[0];
        key[1] = order == Order.QUERY ? second : row.first.textStart();
        key[2] = order == Order.QUERY ? row.first.textStart() : second;
        key[3] = row.first.length();
        key[4] = row.second.length();
        key[5] = row.distance;
    }

    /** Without the genomes, the order of the records is unknown, and ties keep the order of the table. */
    private static void byName(long[] key, Row row, Order order) {
        Place place = order == Order.QUERY ? row.second : row.first;
        key[1] = prefix(place.genome, 0);
        key[2] = prefix(place.seq, 0);
        key[3] = prefix(place.seq, 8);
        key[4] = Gaps.recordKey(place.genome, place);
        key[5] = (order == Order.QUERY && row.orientation != Orientation.F ? 1L << 60 : 0) + place.start;
    }

    private static long prefix(String name, int from) {
        long word = 0;
        for (int i = from; i < from + 8; i++) {
            word = word << 8 | (i < name.length() ? name.charAt(i) : 0);
        }
        return word ^ Long.MIN_VALUE;
    }
}
