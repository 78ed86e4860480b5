package repm.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.Query;
import repm.internal.job.UsageError;
import repm.internal.resources.Sizes;

@Command(
        description = "Find branching tandem repeats, or whole tandem arrays.",
        footer = {
            "  repm tandem examples/a.fa --min 8",
            "  repm tandem examples/a.fa --arrays --max-period 200",
            "  repm tandem examples/a.fa --ssr 10,5,4,3,3,3"
        })
final class TandemCommand extends ScanCommand {
    /** In random DNA, about one position in 500 starts an array this long. */
    private static final long DEFAULT_ARRAY_LENGTH = 10;

    @Option(
            names = "--min",
            paramLabel = "PERIOD",
            order = 1,
            description = "The shortest period. Default: 8; for arrays, 1.")
    @Nullable
    Long min;

    @Option(names = "--max-period", paramLabel = "PERIOD", order = 2, description = "The longest period.")
    long maxPeriod = Long.MAX_VALUE;

    @Option(
            names = "--arrays",
            order = 3,
            description = "Report each maximal array once, with its smallest period and its unit.")
    boolean arrays;

    @Option(
            names = "--min-length",
            paramLabel = "LENGTH",
            order = 4,
            description = "The shortest array. Default: 10; with --ssr, none.")
    @Nullable
    Long minLength;

    @Option(
            names = "--ssr",
            paramLabel = "COPIES",
            split = ",",
            order = 5,
            description = "Report microsatellites: the least copies for periods 1, 2, and so on.")
    List<Integer> ssr = new ArrayList<>();

    private boolean wantsArrays() {
        return arrays || !ssr.isEmpty();
    }

    private long shortest() {
        return minLength != null ? minLength : ssr.isEmpty() ? DEFAULT_ARRAY_LENGTH : 2;
    }

    @Override
    Query query() {
        UsageError.unless(minLength == null || wantsArrays(), "--min-length is for --arrays; add that, or use --min.");
        Query query = wantsArrays()
                ? Query.tandemArrays(Math.max(1, shortest()), maxPeriod).withLeastCopies(ssr)
                : Query.tandems(1, maxPeriod);
        return query.withPeriods(min != null ? min : wantsArrays() ? 1 : 8, maxPeriod);
    }

    @Override
    String describe(long repeats) {
        return wantsArrays()
                ? Sizes.count(repeats, "tandem array")
                        + (ssr.isEmpty() ? " of at least " + shortest() + " letters" : "")
                : Sizes.count(repeats, "branching tandem repeat");
    }
}
