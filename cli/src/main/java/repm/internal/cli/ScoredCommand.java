package repm.internal.cli;

import java.util.Set;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import repm.Orientation;
import repm.internal.job.Search;
import repm.internal.report.table.Order;
import repm.internal.report.table.TableKind;

/** A search for pairs that have a distance and an E-value. */
abstract class ScoredCommand extends ScanCommand {
    @Option(names = "--show-alignment", order = 44, description = "Add a CIGAR column.")
    boolean showAlignment;

    @Mixin
    SignificanceOptions significance = new SignificanceOptions();

    @Override
    final Set<Orientation> defaultOrientations() {
        return Search.BOTH_STRANDS;
    }

    @Override
    final TableKind kind(int genomes) {
        return TableKind.SCORED;
    }

    @Override
    final Order defaultOrder() {
        return significance.orderOr(Order.POSITION);
    }
}
