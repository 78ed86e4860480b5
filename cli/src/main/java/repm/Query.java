package repm;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import repm.internal.job.Search;
import repm.internal.report.table.Order;
import repm.internal.scan.Scan;
import repm.internal.scan.approximate.ApproximatePairs;
import repm.internal.scan.family.MaximalRepeats;
import repm.internal.scan.pair.MaximalPairs;
import repm.internal.scan.similar.SimilarRepeats;
import repm.internal.scan.tandem.TandemArrays;

/** Which repeats to find. It is immutable; the manual defines each kind. */
public final class Query {

    private final Consumer<Search> scanner;
    private final Predicate<Set<Orientation>> allowed;
    private final Set<Orientation> orientations;
    private final boolean stated;
    private final Predicate<Repeat> filter;

    private Query(
            Consumer<Search> scanner,
            Predicate<Set<Orientation>> allowed,
            Set<Orientation> orientations,
            boolean stated,
            Predicate<Repeat> filter) {
        this.scanner = scanner;
        this.allowed = allowed;
        this.orientations = orientations;
        this.stated = stated;
        this.filter = filter;
    }

    private static Query of(
            long least, Set<Orientation> byDefault, Predicate<Set<Orientation>> allowed, Consumer<Search> scanner) {
        require(least >= 1, "The least length must be at least 1");
        return new Query(scanner, allowed, byDefault, false, repeat -> true);
    }

    /** Finds supermaximal repeats, by default on the forward strand. */
    public static Query supermaximal(long minLength) {
        return of(minLength, Search.FORWARD, Search::isStrands, search -> search.supermaximal(minLength));
    }

    /** Finds maximal repeats that have at most some copies, by default on the forward strand. */
    public static Query maximal(long minLength, long maxCopies) {
        return of(
                minLength,
                Search.FORWARD,
                Search::isStrands,
                search ->
                        search.maximal(new MaximalRepeats.Query(minLength, search.bothStrands(), 2, maxCopies, false)));
    }

    /** Finds the maximal unique matches of two or more genomes, by default on both strands. */
    public static Query uniqueMatches(long minLength) {
        return of(minLength, Search.BOTH_STRANDS, Search::isStrands, search -> {
            require(search.layout().genomes().size() >= 2, "Unique matches need an index of two or more genomes");
            search.uniqueMatches(minLength);
        });
    }

    /** Finds branching tandem repeats. */
    public static Query tandems(long minPeriod, long maxPeriod) {
        return of(minPeriod, Search.FORWARD, Search.FORWARD::equals, search -> search.tandems(minPeriod, maxPeriod));
    }

    /** Finds whole tandem arrays. */
    public static Query tandemArrays(long minLength, long maxPeriod) {
        return of(
                minLength,
                Search.FORWARD,
                Search.FORWARD::equals,
                search -> search.arrays(new TandemArrays.Query(1, maxPeriod, minLength, List.of())));
    }

    /** Finds exact maximal pairs, by default on both strands. With several genomes, those between them. */
    public static Query pairs(long minLength) {
        return pairsWithMismatches(minLength, 0);
    }

    /** Finds the most significant pair around each seed that has at most some mismatches. */
    public static Query pairsWithMismatches(long minLength, int mismatches) {
        return approximate(minLength, mismatches, false);
    }

    /** Likewise, with insertions and deletions too. */
    public static Query pairsWithEdits(long minLength, int edits) {
        return approximate(minLength, edits, true);
    }

    private static Query approximate(long minLength, int errors, boolean edits) {
        require(
                errors >= 0 && errors < minLength && errors <= ApproximatePairs.MAX_ERRORS,
                "The errors must be fewer than the least length, and at most " + ApproximatePairs.MAX_ERRORS);
        return of(
                minLength,
                Search.BOTH_STRANDS,
                any -> true,
                search -> search.pairs(
                        new ApproximatePairs.Query(
                                new MaximalPairs.Query(minLength, search.orientations(), Long.MAX_VALUE),
                                errors,
                                edits,
                                false),
                        Search.Ranking.ALL));
    }

    /** Finds diverged pairs of at least a percentage of identity, from 70 on, by default on both strands. A heuristic. */
    public static Query similar(long minLength, double identity) {
        require(minLength >= 2, "The least length must be at least 2");
        require(identity >= SimilarRepeats.LEAST_IDENTITY && identity <= 100, "The identity must be from 70 to 100");
        return of(
                minLength,
                Search.BOTH_STRANDS,
                Search.BOTH_STRANDS::containsAll,
                search -> search.similar(
                        new SimilarRepeats.Query(
                                minLength, identity, search.orientations(), SimilarRepeats.Method.INDEX, 0),
                        Search.Ranking.ALL));
    }

    /** Searches these orientations, which the index must have. Without this, it searches the default ones that it has. */
    public Query in(Orientation first, Orientation... others) {
        Set<Orientation> wanted = EnumSet.of(first, others);
        require(allowed.test(wanted), "This kind of repeat cannot be searched in " + wanted);
        return new Query(scanner, allowed, wanted, true, filter);
    }

    /** Keeps only the repeats that pass a test, as well as any earlier ones. */
    public Query where(Predicate<? super Repeat> test) {
        return new Query(scanner, allowed, orientations, stated, filter.and(test));
    }

    long run(Scan scan, Consumer<? super Repeat> callback) {
        Set<Orientation> present = EnumSet.copyOf(orientations);
        if (present.retainAll(scan.layout().orientations()) && stated) {
            throw new RepmException(scan.index().folder() + " has only the orientations "
                    + scan.layout().orientations() + "; build it with Repm.withOrientations.");
        }
        RepeatAssembler repeats = new RepeatAssembler(scan.layout(), filter, callback);
        scanner.accept(new Search(
                scan,
                present,
                new Search.Table(Order.POSITION, false, (schema, context) -> repeats.sink(schema.kind()))));
        return repeats.passed();
    }

    static void require(boolean fine, String what) {
        if (!fine) {
            throw new IllegalArgumentException(what);
        }
    }
}
