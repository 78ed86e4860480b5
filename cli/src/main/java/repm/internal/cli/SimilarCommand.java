package repm.internal.cli;

import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.Orientation;
import repm.internal.job.Search;
import repm.internal.scan.similar.SimilarRepeats;

@Command(
        description =
                "Find diverged repeats by identity, indels included. With two genomes, those between them. Both strands by default. A heuristic: every row is checked, but some repeats may be missed.",
        footer = {
            "  repm similar examples/a.fa --min 50 --identity 90",
            "  repm similar examples/a.fa examples/b.fa --method oracle --show-alignment"
        })
final class SimilarCommand extends ScoredCommand {

    @Option(names = "--min", paramLabel = "LENGTH", order = 1, description = "The shortest repeat. Default: 50.")
    long min = 50;

    @Option(
            names = "--identity",
            paramLabel = "PERCENT",
            order = 2,
            description = "The least identity, 70 to 100. Default: 90.")
    double identity = 90;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            order = 3,
            description = "index (default; any size), or spectrum or oracle (no index on disk, but tables in memory).")
    SimilarRepeats.Method method = SimilarRepeats.Method.INDEX;

    @Option(
            names = "--seed-length",
            paramLabel = "LENGTH",
            order = 4,
            description = "Shorter seeds find more and take longer. Default: from the size of the genome.")
    @Nullable
    Integer seedLength;

    @Override
    boolean needsOnlyText() {
        return method != SimilarRepeats.Method.INDEX;
    }

    @Override
    void check(Set<Orientation> wanted, OptionalInt genomes) {
        UsageError.atLeast(2, min, "--min");
        UsageError.atLeast(2, seedLength == null ? 2 : seedLength, "--seed-length");
        UsageError.unless(
                identity >= SimilarRepeats.LEAST_IDENTITY && identity <= 100,
                "--identity is a percentage from " + SimilarRepeats.LEAST_IDENTITY + " to 100, not " + identity + ".");
        UsageError.unless(Search.BOTH_STRANDS.containsAll(wanted), "similar takes --orientation F, P or F,P.");
        significance.check();
    }

    @Override
    String search(Search search) {
        SimilarRepeats.Query query = new SimilarRepeats.Query(
                min, identity, search.orientations(), method, seedLength == null ? 0 : seedLength);
        if (showAlignment) {
            search.addAlignments();
        }
        return count(search.similar(query, significance.ranking()), "similar pair", "similar pairs");
    }
}
