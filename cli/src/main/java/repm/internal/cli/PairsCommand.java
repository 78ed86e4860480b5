package repm.internal.cli;

import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.Orientation;
import repm.internal.job.Search;
import repm.internal.scan.approximate.ApproximatePairs;
import repm.internal.scan.pair.MaximalPairs;

@Command(
        description =
                "Find maximal repeated pairs, exact or with a few errors. With two genomes, those between them. Both strands by default.",
        footer = {
            "  repm pairs examples/a.fa --min 30",
            "  repm pairs examples/a.fa --min 30 --mismatches 3 --orientation F,P,R,C",
            "  repm pairs examples/a.fa examples/b.fa --best 10"
        })
final class PairsCommand extends ScoredCommand {

    @Option(names = "--min", paramLabel = "LENGTH", order = 1, description = "The shortest repeat. Default: 30.")
    long min = 30;

    @Option(names = "--mismatches", paramLabel = "K", order = 2, description = "Allow up to K mismatches.")
    @Nullable
    Integer mismatches;

    @Option(
            names = "--edits",
            paramLabel = "K",
            order = 3,
            description = "Allow up to K mismatches, insertions and deletions.")
    @Nullable
    Integer edits;

    @Option(
            names = "--all",
            order = 4,
            description = "Report every maximal pair with errors, not only the most significant around each seed.")
    boolean all;

    @Option(
            names = "--max-copies",
            paramLabel = "N",
            order = 5,
            description = "Skip words with more than N copies, and say how many.")
    long maxCopies = Long.MAX_VALUE;

    @Override
    void check(Set<Orientation> wanted, OptionalInt genomes) {
        UsageError.atLeast(1, min, "--min");
        UsageError.atLeast(2, maxCopies, "--max-copies");
        UsageError.unless(mismatches == null || edits == null, "Give --mismatches or --edits, not both.");
        UsageError.unless(
                errors() >= 0 && errors() <= ApproximatePairs.MAX_ERRORS,
                "--mismatches and --edits go from 0 to " + ApproximatePairs.MAX_ERRORS
                        + "; for more, use repm similar.");
        UsageError.unless(errors() < min, "--min must be more than the " + errors() + " errors allowed.");
        significance.check();
    }

    private int errors() {
        return mismatches != null ? mismatches : edits != null ? edits : 0;
    }

    @Override
    String search(Search search) {
        MaximalPairs.Query pairs = new MaximalPairs.Query(min, search.orientations(), maxCopies);
        if (showAlignment) {
            search.addAlignments();
        }
        ApproximatePairs.Query query = new ApproximatePairs.Query(pairs, errors(), edits != null, all);
        return count(search.pairs(query, significance.ranking()), "pair", "pairs");
    }
}
