package repm.internal.cli;

import java.util.OptionalInt;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.Orientation;
import repm.internal.report.table.TableKind;
import repm.internal.scan.family.SupermaximalRepeats;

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
        return OrientationOptions.FORWARD;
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
        long found = search.families(sink -> SupermaximalRepeats.find(search.scan(), min, search.bothStrands(), sink));
        return count(found, "supermaximal repeat", "supermaximal repeats");
    }
}
