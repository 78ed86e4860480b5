package repm.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.Orientation;
import repm.internal.job.Search;
import repm.internal.report.table.TableKind;
import repm.internal.scan.tandem.TandemArrays;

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

    @Override
    Set<Orientation> defaultOrientations() {
        return Search.FORWARD;
    }

    @Override
    TableKind kind(int genomes) {
        return TableKind.TANDEMS;
    }

    private boolean wantsArrays() {
        return arrays || !ssr.isEmpty();
    }

    private long minPeriod() {
        return min != null ? min : wantsArrays() ? 1 : 8;
    }

    @Override
    void check(Set<Orientation> wanted, OptionalInt genomes) {
        UsageError.atLeast(UsageError.atLeast(1, minPeriod(), "--min"), maxPeriod, "--max-period");
        UsageError.unless(minLength == null || wantsArrays(), "--min-length is for --arrays; add that, or use --min.");
        ssr.forEach(copies -> UsageError.atLeast(2, copies, "Each number of --ssr"));
        UsageError.unless(
                wanted.equals(Search.FORWARD),
                "Tandem repeats are the same on both strands; tandem takes --orientation F only.");
    }

    @Override
    String search(Search search) {
        if (!wantsArrays()) {
            return count(search.tandems(minPeriod(), maxPeriod), "branching tandem repeat", "branching tandem repeats");
        }
        long shortest = minLength != null ? minLength : ssr.isEmpty() ? DEFAULT_ARRAY_LENGTH : 2;
        TandemArrays.Query query = new TandemArrays.Query(
                minPeriod(), ssr.isEmpty() ? maxPeriod : Math.min(maxPeriod, ssr.size()), shortest, ssr);
        return count(search.arrays(query), "tandem array", "tandem arrays")
                + (ssr.isEmpty() ? " of at least " + shortest + " letters" : "");
    }
}
