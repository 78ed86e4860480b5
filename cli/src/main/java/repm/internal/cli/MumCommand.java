package repm.internal.cli;

import java.util.OptionalInt;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.Orientation;
import repm.internal.report.table.TableKind;
import repm.internal.scan.family.MultipleUniqueMatches;
import repm.internal.scan.pair.MaximalUniqueMatches;

@Command(
        description =
                "Find maximal unique matches: words that occur exactly once in each genome. Both strands by default.",
        footer = {
            "  repm mum examples/a.fa examples/b.fa",
            "  repm mum examples/a.fa examples/b.fa --min 50 --format mummer"
        })
final class MumCommand extends ScanCommand {
    @Option(names = "--min", paramLabel = "LENGTH", order = 1, description = "The shortest match. Default: 20.")
    long min = 20;

    @Override
    Set<Orientation> defaultOrientations() {
        return OrientationOptions.BOTH_STRANDS;
    }

    @Override
    TableKind kind(int genomes) {
        return genomes > 2 ? TableKind.FAMILIES : TableKind.MATCHES;
    }

    @Override
    void check(Set<Orientation> wanted, OptionalInt genomes) {
        UsageError.atLeast(1, min, "--min");
        UsageError.unless(
                genomes.orElse(2) >= 2, "mum compares genomes; give two or more FASTA files, or an index of them.");
        UsageError.unless(OrientationOptions.BOTH_STRANDS.containsAll(wanted), "mum takes --orientation F, P or F,P.");
        if (genomes.orElse(2) > 2) {
            requireStrands(wanted, "mum of three or more genomes");
        }
    }

    @Override
    String search(Search search) {
        long found = search.layout().genomes().size() > 2
                ? search.families(sink -> MultipleUniqueMatches.find(search.scan(), min, search.bothStrands(), sink))
                : search.matches(
                        TableKind.MATCHES,
                        false,
                        new SignificanceOptions(),
                        sink -> MaximalUniqueMatches.find(search.scan(), min, search.orientations(), sink));
        return count(found, "MUM", "MUMs");
    }
}
