package repm.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import repm.internal.job.Search;
import repm.internal.report.table.Cells;
import repm.internal.report.table.Order;

/** Selects matches by their E-values. */
final class SignificanceOptions {
    @Option(
            names = "--max-evalue",
            paramLabel = "E",
            order = 30,
            description = "Keep matches at least this significant.")
    @Nullable
    String maxEvalue;

    @Option(
            names = "--best",
            paramLabel = "N",
            order = 31,
            description = "Keep the N most significant, best first unless --sort says otherwise.")
    @Nullable
    Long best;

    void check() {
        UsageError.atLeast(1, best == null ? 1 : best, "--best");
        UsageError.unless(
                !Double.isNaN(logLimit()),
                "--max-evalue " + maxEvalue + " is not a number; write it like 0.01 or 1e-500.");
    }

    Search.Ranking ranking() {
        return new Search.Ranking(logLimit(), best == null ? Long.MAX_VALUE : best);
    }

    /** Returns the order of the rows unless {@code --sort} is given. */
    Order orderOr(Order usual) {
        return best == null ? usual : Order.EVALUE;
    }

    /** Returns the decimal logarithm of the greatest E-value wanted. */
    private double logLimit() {
        return maxEvalue == null ? Double.POSITIVE_INFINITY : Cells.logarithm(maxEvalue);
    }
}
