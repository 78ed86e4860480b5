package repm.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import repm.Orientation;
import repm.internal.io.Budget;
import repm.internal.io.TextOut;
import repm.internal.report.format.Format;
import repm.internal.report.table.Alignments;
import repm.internal.report.table.BestMatches;
import repm.internal.report.table.Extra;
import repm.internal.report.table.FamilyResults;
import repm.internal.report.table.GenomeFacts;
import repm.internal.report.table.Letters;
import repm.internal.report.table.MatchResults;
import repm.internal.report.table.Order;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.Schema;
import repm.internal.report.table.TableKind;
import repm.internal.report.table.TandemResults;
import repm.internal.scan.FamilySink;
import repm.internal.scan.MatchSink;
import repm.internal.scan.Scan;
import repm.internal.scan.Significance;
import repm.internal.scan.TandemSink;
import repm.internal.scan.approximate.ApproximatePairs;
import repm.internal.scan.family.MaximalRepeats;
import repm.internal.scan.family.MultipleUniqueMatches;
import repm.internal.scan.family.SupermaximalRepeats;
import repm.internal.scan.pair.MaximalPairs;
import repm.internal.scan.pair.MaximalUniqueMatches;
import repm.internal.scan.similar.SimilarRepeats;
import repm.internal.scan.tandem.BranchingTandemRepeats;
import repm.internal.scan.tandem.TandemArrays;
import repm.internal.text.Layout;
import repm.internal.text.Text;

/**
 * One search of an index into a table. It divides the budget between the scanner and the rows, and joins them up. Each
 * search returns the number of repeats.
 */
public final class Search {
    public static final Set<Orientation> FORWARD = Set.of(Orientation.F);
    public static final Set<Orientation> BOTH_STRANDS = Set.of(Orientation.F, Orientation.P);

    private static final double SCANNER_SHARE = 0.7;

    /** How the rows are wanted, and where they go. */
    public record Table(Order order, boolean showSequence, BiFunction<Schema, Format.Context, RowSink> writer) {}

    /**
     * Which matches are kept.
     *
     * @param logLimit the decimal logarithm of the greatest E-value
     * @param best how many of the most significant
     */
    public record Ranking(double logLimit, long best) {
        public static final Ranking ALL = new Ranking(Double.POSITIVE_INFINITY, Long.MAX_VALUE);

        /** E-values count as a table shows them, so that selecting from one gives the same. */
        public boolean admits(double logarithm) {
            // The margin covers the rounding of doubles between 0.0176 and 1.76e-02.
            return logLimit == Double.POSITIVE_INFINITY || TextOut.asWritten(logarithm) <= logLimit + 1e-7;
        }
    }

    private final Scan whole;
    private final Scan scan;
    private final Set<Orientation> orientations;
    private final Table table;
    private final List<Extra> extras = new ArrayList<>();
    private final GenomeFacts facts;
    private boolean showAlignments;

    public Search(Scan whole, Set<Orientation> orientations, Table table) {
        this.whole = whole;
        this.orientations = orientations;
        this.table = table;
        facts = new GenomeFacts(whole.index().text(), whole.budget().share(SCANNER_SHARE));
        // Rows that are not sorted must be found by one thread, to come in a fixed order.
        Budget share = whole.budget().share(SCANNER_SHARE);
        scan = new Scan(whole.index(), table.order() == Order.NONE ? share.withThreads(1) : share, whole.progress());
    }

    /** Returns whether orientations are the forward strand alone or both strands, as families need. */
    public static boolean isStrands(Set<Orientation> orientations) {
        return orientations.equals(FORWARD) || orientations.equals(BOTH_STRANDS);
    }

    public Layout layout() {
        return whole.layout();
    }

    public Set<Orientation> orientations() {
        return orientations;
    }

    public boolean bothStrands() {
        return orientations.contains(Orientation.P);
    }

    public long supermaximal(long minLength) {
        return families(sink -> SupermaximalRepeats.find(scan, minLength, bothStrands(), sink));
    }

    public long maximal(MaximalRepeats.Query query) {
        return families(sink -> MaximalRepeats.find(scan, query, sink));
    }

    public long uniqueMatches(long minLength) {
        return layout().genomes().size() > 2
                ? families(sink -> MultipleUniqueMatches.find(scan, minLength, bothStrands(), sink))
                : matches(
                        TableKind.MATCHES,
                        false,
                        Ranking.ALL,
                        sink -> MaximalUniqueMatches.find(scan, minLength, orientations, sink));
    }

    public long tandems(long minPeriod, long maxPeriod) {
        return periodic(sink -> BranchingTandemRepeats.find(scan, minPeriod, maxPeriod, sink));
    }

    public long arrays(TandemArrays.Query query) {
        extras.add(Extra.letters("unit", new Letters(text(), spare()), TableKind.TANDEMS, row -> row.period));
        return periodic(sink -> TandemArrays.find(scan, query, sink));
    }

    public long pairs(ApproximatePairs.Query query, Ranking ranking) {
        return matches(TableKind.SCORED, query.edits(), ranking, sink -> {
            if (query.errors() == 0) {
                MaximalPairs.find(scan, query.pairs(), sink);
            } else {
                ApproximatePairs.find(scan, query, sink);
            }
        });
    }

    public long similar(SimilarRepeats.Query query, Ranking ranking) {
        return matches(TableKind.SCORED, true, ranking, sink -> SimilarRepeats.find(scan, query, sink));
    }

    /** Adds a column of CIGAR strings. */
    public void addAlignments() {
        showAlignments = true;
    }

    private Text text() {
        return whole.index().text();
    }

    private Budget rows() {
        return whole.budget().share(0.95 - SCANNER_SHARE);
    }

    /** Returns the share of each of the two that read the text: the letters, and the alignments or units. Sorted rows come when the scanner's share is free. */
    private Budget spare() {
        return whole.budget().share(table.order() == Order.NONE ? 0.02 : 0.45 * SCANNER_SHARE);
    }

    private long families(Consumer<FamilySink> scanner) {
        try (FamilyResults results =
                new FamilyResults(table.order(), text(), rows(), writer(TableKind.FAMILIES, false))) {
            scanner.accept(results);
            return results.finish(whole.progress());
        }
    }

    private long periodic(Consumer<TandemSink> scanner) {
        try (TandemResults results =
                new TandemResults(table.order(), text(), rows(), writer(TableKind.TANDEMS, false))) {
            scanner.accept(results);
            return results.finish(whole.progress());
        }
    }

    private long matches(TableKind kind, boolean edits, Ranking ranking, Consumer<MatchSink> scanner) {
        Significance significance = new Significance(layout(), edits);
        boolean ranked = ranking.best() != Long.MAX_VALUE;
        Budget each = rows().share(ranked ? 0.5 : 1);
        try (MatchResults results = new MatchResults(table.order(), significance, text(), each, writer(kind, !edits));
                BestMatches best = ranked ? new BestMatches(ranking.best(), significance, each) : null) {
            MatchSink sink = best == null ? results : best;
            scanner.accept(
                    ranking.logLimit() == Double.POSITIVE_INFINITY
                            ? sink
                            : match -> {
                                if (ranking.admits(significance.of(match))) {
                                    sink.accept(match);
                                }
                            });
            if (best != null) {
                best.drainTo(results);
            }
            return results.finish(whole.progress());
        }
    }

    private RowSink writer(TableKind kind, boolean mismatchesOnly) {
        if (showAlignments) {
            extras.add(Extra.cigar(new Alignments(text(), spare()), row -> mismatchesOnly));
        }
        if (table.showSequence()) {
            extras.add(Extra.sequence(new Letters(text(), spare()), kind));
        }
        Schema schema = Schema.of(kind, facts);
        for (Extra extra : extras) {
            schema = schema.with(extra);
        }
        // A format aligns only where no column does.
        return table.writer()
                .apply(
                        schema,
                        new Format.Context(
                                () -> facts, Optional.empty(), row -> mismatchesOnly, bothStrands(), text(), spare()));
    }
}
