package repm.internal.cli;

import java.util.OptionalInt;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import repm.Orientation;
import repm.internal.report.table.TableKind;
import repm.internal.scan.pair.MaximalPairs;

@Command(
        description =
                "Find maximal repeated pairs, exact or with a few errors. With two genomes, those between them. Both strands by default.",
        footer = {"  repm pairs examples/a.fa --min 30", "  repm pairs examples/a.fa examples/b.fa --best 10"})
final class PairsCommand extends ScanCommand {
    @Option(names = "--min", paramLabel = "LENGTH", order = 1, description = "The shortest repeat. Default: 30.")
    long min = 30;

    @Option(
            names = "--max-copies",
            paramLabel = "N",
            order = 5,
            description = "Skip words with more than N copies, and say how many.")
    long maxCopies = Long.MAX_VALUE;

    @Mixin
    SignificanceOptions significance = new SignificanceOptions();

    @Override
    Set<Orientation> defaultOrientations() {
        return OrientationOptions.BOTH_STRANDS;
    }

    @Override
    TableKind kind(int genomes) {
        return TableKind.SCORED;
    }

    @Override
    void check(Set<Orientation> wanted, OptionalInt genomes) {
        UsageError.atLeast(1, min, "--min");
        UsageError.atLeast(2, maxCopies, "--max-copies");
        significance.check();
    }

    @Override
    String search(Search search) {
        MaximalPairs.Query query = new MaximalPairs.Query(min, search.orientations(), maxCopies);
        return count(
                search.matches(
                        TableKind.SCORED, false, significance, sink -> MaximalPairs.find(search.scan(), query, sink)),
                "pair",
                "pairs");
    }
}
