package repm.internal.report.table;

import java.util.List;
import repm.Orientation;
import repm.internal.io.Budget;
import repm.internal.scan.Match;
import repm.internal.scan.MatchSink;
import repm.internal.scan.Significance;
import repm.internal.text.Text;

/**
 * Matches, a row each.
 *
 * <pre>
 * | key of the order | start 1 | start 2, orientation in 2 bits | length 1 | length 2 | distance |
 * </pre>
 */
public final class MatchResults extends Results implements MatchSink {
    private static final List<Orientation> ORIENTATIONS = List.of(Orientation.values());

    private final Significance significance;

    public MatchResults(Order order, Significance significance, Text text, Budget budget, RowSink sink) {
        super(6, order, text, budget, sink);
        this.significance = significance;
    }

    @Override
    public synchronized void accept(Match match) {
        encode(match, order.key(match.length(), order == Order.EVALUE ? significance.of(match) : 0), numbers);
        if (order == Order.QUERY) {
            numbers[0] = withOrientation(locator.recordStart(match.start2()), match.orientation());
            swapStarts();
        }
        add();
    }

    /** Returns a number that orders by a position and then by an orientation. */
    public static long withOrientation(long position, Orientation orientation) {
        return position << 2 | ORIENTATIONS.indexOf(orientation);
    }

    private void swapStarts() {
        long first = numbers[1];
        numbers[1] = numbers[2];
        numbers[2] = first;
    }

    static void encode(Match match, long key, long[] numbers) {
        numbers[0] = key;
        numbers[1] = match.start1();
        numbers[2] = withOrientation(match.start2(), match.orientation());
        numbers[3] = match.length1();
        numbers[4] = match.length2();
        numbers[5] = match.distance();
    }

    static Match decode(long[] numbers) {
        return new Match(
                numbers[1],
                numbers[3],
                numbers[2] >>> 2,
                numbers[4],
                ORIENTATIONS.get((int) numbers[2] & 3),
                numbers[5]);
    }

    @Override
    void describe() {
        if (order == Order.QUERY) {
            swapStarts();
        }
        Match match = decode(numbers);
        row.repeat++;
        row.orientation = match.orientation();
        row.length = match.length();
        row.distance = match.distance();
        row.identity = match.identity();
        row.evalue = significance.of(match);
        locator.locate(match.start1(), match.length1(), row.first);
        locator.locate(match.start2(), match.length2(), row.second);
    }
}
