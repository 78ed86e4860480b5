package repm.internal.cli;

import java.util.OptionalInt;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.Orientation;
import repm.internal.job.Search;
import repm.internal.report.table.TableKind;

@Command(
        description = "Find supermaximal repeats: those that no longer repeat contains.",
        footer = {
            "  repm supermax examples/a.fa --min 30",
            "  repm supermax examples/a.fa --both-strands --sort length -o repeats.tsv"
        })
final class SupermaxCommand extends ScanCommand {
    @Option(names = "--min", paramLabel = "LENGTH", order = 1, description = "The shortest repeat. Default: 30.")
    long min = 30;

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
        requireStrands(wanted, "supermax");
    }

    @Override
    String search(Search search) {
        return count(search.supermaximal(min), "supermaximal repeat", "supermaximal repeats");
    }
}
