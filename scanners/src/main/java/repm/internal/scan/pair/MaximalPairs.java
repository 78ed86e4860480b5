package repm.internal.scan.pair;

import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import repm.Orientation;
import repm.internal.io.Budget;
import repm.internal.scan.Interval;
import repm.internal.scan.IntervalVisitor;
import repm.internal.scan.Match;
import repm.internal.scan.MatchSink;
import repm.internal.scan.Scan;

/**
 * Pairs of copies of a word that differ in the letter before and in the letter after, as REPuter reports them (Kurtz et
 * al. 2001): cells in different children of an interval that have different left letters. Runs of one left letter are
 * skipped whole, so the time is linear in the cells plus the pairs.
 */
public final class MaximalPairs implements IntervalVisitor {
    /**
     * Which pairs are wanted.
     *
     * @param maxCopies words with more copies, on the two sides that are being paired, are skipped
     */
    public record Query(long minLength, Set<Orientation> orientations, long maxCopies) {}

    private final Pairing pairing;
    private final long maxCopies;
    private final SideLists lists;
    private final SeedSink sink;
    private final AtomicLong skipped;

    private MaximalPairs(Pairing pairing, long maxCopies, Budget budget, SeedSink sink, AtomicLong skipped) {
        this.pairing = pairing;
        this.maxCopies = maxCopies;
        this.sink = sink;
        this.skipped = skipped;
        lists = new SideLists(pairing, budget);
    }

    public static void find(Scan scan, Query query, MatchSink sink) {
        Pairing pairing = new Pairing(scan.layout(), query.orientations());
        findSeeds(scan, query, () -> (first, side, second, length) -> {
            Match match = pairing.match(first, length, side, second, length, 0);
            if (pairing.counts(match)) {
                sink.accept(match);
            }
        });
    }

    /** Gives every pair in the text, including the mirror images that {@link Pairing#counts} leaves out. */
    public static void findSeeds(Scan scan, Query query, Supplier<SeedSink> sinks) {
        Pairing pairing = new Pairing(scan.layout(), query.orientations());
        AtomicLong skipped = new AtomicLong();
        scan.traverse(
                query.minLength(),
                pairing.lastOrientation(),
                budget -> new MaximalPairs(pairing, query.maxCopies(), budget, sinks.get(), skipped));
        if (skipped.get() > 0) {
            scan.progress()
                    .warn("--max-copies skipped the pairs of " + skipped + " repeated words that have more than "
                            + query.maxCopies() + " copies, counting a word once for each orientation and strand.");
        }
    }

    @Override
    public void visit(Interval interval) {
        if (!interval.isLeftDiverse()) {
            return;
        }
        lists.extendTo(interval);
        long firsts = lists.count(0, interval);
        for (int side = pairing.firstPartner(); side < pairing.sides() && firsts > 0; side++) {
            long seconds = side == 0 ? firsts - 1 : lists.count(side, interval);
            if (seconds > 0 && (side == 0 ? firsts : firsts + seconds) > maxCopies) {
                skipped.incrementAndGet();
            } else if (seconds > 0) {
                for (long child = 1; child < interval.children(); child++) {
                    pairWithEarlier(interval, child, 0, side);
                    if (side != 0) {
                        pairWithEarlier(interval, child, side, 0);
                    }
                }
            }
        }
    }

    /** Pairs one side's members in a child with another side's members in the children before it, run by run. */
    private void pairWithEarlier(Interval interval, long child, int side, int other) {
        long low = lists.before(side, interval.childStart(child));
        long otherLow = lists.before(other, interval.from());
        long otherHigh = lists.before(other, interval.childStart(child));
        for (long end = lists.before(side, interval.childStart(child + 1)), start;
                end > low && otherHigh > otherLow;
                end = start) {
            start = Math.max(low, lists.runStart(side, end - 1));
            for (long otherEnd = otherHigh, otherStart; otherEnd > otherLow; otherEnd = otherStart) {
                otherStart = Math.max(otherLow, lists.runStart(other, otherEnd - 1));
                if (Interval.differ(lists.left(side, start), lists.left(other, otherStart))) {
                    for (long member = start; member < end; member++) {
                        pairWithRun(
                                lists.position(side, member),
                                other,
                                otherStart,
                                otherEnd,
                                side + other,
                                interval.length());
                    }
                }
            }
        }
    }

    /** Side 0 comes first in the text, so the lesser position is always the first copy. */
    private void pairWithRun(long position, int other, long from, long to, int partner, long length) {
        for (long member = from; member < to; member++) {
            long otherPosition = lists.position(other, member);
            sink.accept(Math.min(position, otherPosition), partner, Math.max(position, otherPosition), length);
        }
    }

    @Override
    public void endCluster(Interval cluster) {
        lists.clear();
    }

    @Override
    public void close() {
        lists.close();
    }
}
