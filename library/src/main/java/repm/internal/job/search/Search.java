package repm.internal.job.search;

import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import repm.Orientation;
import repm.internal.report.table.BestMatches;
import repm.internal.report.table.MatchTable.MatchResults;
import repm.internal.report.table.Ranking;
import repm.internal.report.table.Results;
import repm.internal.report.table.RowOrder;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.TableKind;
import repm.internal.resources.Budget;
import repm.internal.resources.Share;
import repm.internal.scan.MatchSink;
import repm.internal.scan.Scan;
import repm.internal.scan.Significance;

/** One search of an index. It divides the budget between the scanner and the rows, and joins them up. */
public final class Search {
    private final Scan whole;
    private final Settings settings;
    private final Results.Outlet outlet;

    /** Prepares to pass rows to a sink, which is made for their kind. The caller closes the scan's budget. */
    public Search(Scan whole, Settings settings, RowOrder order, Function<TableKind, RowSink> sink) {
        this.whole = whole;
        this.settings = settings;
        settings.require(genomes());
        outlet = new Results.Outlet(order, whole.text(), () -> sink.apply(settings.kind.table(genomes())));
    }

    /** Searches some orientations, and returns the number of repeats. */
    public long run(Set<Orientation> orientations) {
        return settings.kind.run(this, settings, orientations);
    }

    int genomes() {
        return whole.layout().genomes().size();
    }

    <R extends Results> long collect(BiFunction<Results.Outlet, Budget, R> collector, BiConsumer<Scan, R> scanner) {
        R results = collector.apply(outlet, whole.budget().reserve(Share.ROWS));
        scan(scanner, results);
        return results.finish(whole.progress());
    }

    long matches(BiConsumer<Scan, MatchSink> scanner) {
        Significance significance = new Significance(whole.layout(), settings.edits);
        Ranking ranking = settings.ranking;
        Budget rows = whole.budget().reserve(Share.ROWS);
        BestMatches best = ranking.takesAll() ? null : new BestMatches(ranking.best(), significance, rows.part(2));
        MatchResults results = new MatchResults(significance, outlet, rows.rest());
        MatchSink sink = best == null ? results : best;
        MatchSink significant = match -> {
            if (ranking.admits(significance.of(match))) {
                sink.accept(match);
            }
        };
        scan(scanner, ranking.logLimit() == Double.POSITIVE_INFINITY ? sink : significant);
        if (best != null) {
            best.drainTo(results);
        }
        return results.finish(whole.progress());
    }

    private <S> void scan(BiConsumer<Scan, S> scanner, S sink) {
        // Rows that are not sorted must be found by one thread, to come in a fixed order.
        int threads = outlet.order() == RowOrder.NONE ? 1 : Integer.MAX_VALUE;
        try (Budget share =
                whole.budget().reserve(Share.SCANNER, threads, whole.budget().tempDir())) {
            scanner.accept(new Scan(whole.index(), share, whole.progress()), sink);
        }
    }
}
