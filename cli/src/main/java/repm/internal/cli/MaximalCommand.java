package repm.internal.cli;

import java.util.OptionalInt;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.Orientation;
import repm.internal.job.Search;
import repm.internal.report.table.TableKind;
import repm.internal.scan.family.MaximalRepeats;

@Command(
        description = "Find maximal repeats, each once with all its copies.",
        footer = {
            "  repm maximal examples/a.fa --min 40 --min-copies 3",
            "  repm maximal examples/a.fa examples/b.fa --shared --sort length"
        })
final class MaximalCommand extends ScanCommand {
    @Option(names = "--min", paramLabel = "LENGTH", order = 1, description = "The shortest repeat. Default: 30.")
    long min = 30;

    @Option(names = "--min-copies", paramLabel = "N", order = 2, description = "Keep repeats with at least N copies.")
    long minCopies = 2;

    @Option(names = "--max-copies", paramLabel = "N", order = 3, description = "Keep repeats with at most N copies.")
    long maxCopies = Long.MAX_VALUE;

    @Option(names = "--shared", order = 4, description = "Keep repeats that every genome has.")
    boolean shared;

    @Override
    Set<Orientation> defaultOrientations() {
        return Search.FORWARD;
    }

    @Override
    TableKind kind(int genomes) {
        return TableKind.FAMILIES;
    }

    @Override
    void check(Set<Orientation> wanted, OptionalInt genomes) {
        UsageError.atLeast(1, min, "--min");
        UsageError.atLeast(Math.max(2, UsageError.atLeast(1, minCopies, "--min-copies")), maxCopies, "--max-copies");
        requireStrands(wanted, "maximal");
    }

    @Override
    String search(Search search) {
        MaximalRepeats.Query query = new MaximalRepeats.Query(min, search.bothStrands(), minCopies, maxCopies, shared);
        return count(search.maximal(query), "maximal repeat", "maximal repeats");
    }
}
