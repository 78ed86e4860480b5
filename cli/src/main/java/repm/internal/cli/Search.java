package repm.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import repm.Orientation;
import repm.internal.io.Budget;
import repm.internal.io.TextOut;
import repm.internal.report.format.Format;
import repm.internal.report.table.BestMatches;
import repm.internal.report.table.Extra;
import repm.internal.report.table.FamilyResults;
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
import repm.internal.scan.align.EditDistance;
import repm.internal.text.Layout;
import repm.internal.text.PackedText;
import repm.internal.text.Text;

/** One search of an index into a table. It divides the budget between the scanner and the rows, and joins them up. */
final class Search {
    private static final double SCANNER_SHARE = 0.7;

    private final Scan whole;
    private final Set<Orientation> orientations;
    private final TableOptions table;
    private final TextOut out;
    private final List<Extra> extras = new ArrayList<>();

    Search(Scan whole, Set<Orientation> orientations, TableOptions table, TextOut out) {
        this.whole = whole;
        this.orientations = orientations;
        this.table = table;
        this.out = out;
    }

    Layout layout() {
        return whole.layout();
    }

    Set<Orientation> orientations() {
        return orientations;
    }

    boolean bothStrands() {
        return orientations.contains(Orientation.P);
    }

    /** Returns the scanner's part. Rows that are not sorted must be found by one thread, to come in a fixed order. */
    Scan scan() {
        Budget share = whole.budget().share(SCANNER_SHARE);
        return new Scan(
                whole.index(),
                table.order(Order.POSITION) == Order.NONE ? share.withThreads(1) : share,
                whole.progress());
    }

    private Text text() {
        return whole.index().text();
    }

    private Budget rows() {
        return whole.budget().share(0.95 - SCANNER_SHARE);
    }

    /** Returns the share of each of two columns that read the text. Sorted rows come when the scanner's share is free. */
    private Budget spare() {
        return whole.budget().share(table.sort == Order.NONE ? 0.02 : 0.45 * SCANNER_SHARE);
    }

    Letters letters() {
        return new Letters(text(), spare());
    }

    /** Adds a column of CIGAR strings, letter for letter if {@code straight}. */
    void addAlignments(boolean straight) {
        PackedText letters = text().letters(spare());
        EditDistance aligner = new EditDistance(letters, letters);
        extras.add(new Extra(Extra.CIGAR, (row, cigar) -> {
            long second = layout().segment(row.orientation).fromForward(row.second.textStart(), row.second.length());
            aligner.cigar(row.first.textStart(), row.first.length(), second, row.second.length(), straight, cigar);
        }));
    }

    void addColumn(Extra extra) {
        extras.add(extra);
    }

    long families(Consumer<FamilySink> scanner) {
        try (FamilyResults results =
                new FamilyResults(table.order(Order.POSITION), text(), rows(), writer(TableKind.FAMILIES, false))) {
            scanner.accept(results);
            return results.finish(whole.progress());
        }
    }

    long tandems(Consumer<TandemSink> scanner) {
        try (TandemResults results =
                new TandemResults(table.order(Order.POSITION), text(), rows(), writer(TableKind.TANDEMS, false))) {
            scanner.accept(results);
            return results.finish(whole.progress());
        }
    }

    /** Writes the matches that pass a selection; {@code edits} says whether their distances count edits. */
    long matches(TableKind kind, boolean edits, SignificanceOptions selection, Consumer<MatchSink> scanner) {
        Significance significance = new Significance(layout(), edits);
        Budget each = rows().share(selection.best == null ? 1 : 0.5);
        Order order = table.order(selection.best == null ? Order.POSITION : Order.EVALUE);
        try (MatchResults results = new MatchResults(order, significance, text(), each, writer(kind, !edits));
                BestMatches best =
                        selection.best == null ? null : new BestMatches(selection.best, significance, each)) {
            MatchSink sink = best == null ? results : best;
            double limit = selection.logLimit();
            scanner.accept(
                    limit == Double.POSITIVE_INFINITY
                            ? sink
                            : match -> {
                                if (significance.of(match) <= limit) {
                                    sink.accept(match);
                                }
                            });
            if (best != null) {
                best.drainTo(results);
            }
            return results.finish(whole.progress());
        }
    }

    private RowSink writer(TableKind kind, boolean hamming) {
        if (table.showSequence) {
            extras.add(Extra.sequence(letters(), kind));
        }
        Schema schema = new Schema(kind, kind.isPaired() && layout().genomes().size() > 2, extras);
        return table.format.open(schema, Format.Context.of(layout(), hamming), out);
    }
}
