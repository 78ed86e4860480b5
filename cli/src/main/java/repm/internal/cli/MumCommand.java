package repm.internal.cli;

import java.util.OptionalInt;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.Orientation;
import repm.internal.job.Search;
import repm.internal.report.table.TableKind;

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
        return Search.BOTH_STRANDS;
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
        UsageError.unless(Search.BOTH_STRANDS.containsAll(wanted), "mum takes --orientation F, P or F,P.");
        if (genomes.orElse(2) > 2) {
            requireStrands(wanted, "mum of three or more genomes");
        }
    }

    @Override
    String search(Search search) {
        return count(search.uniqueMatches(min), "MUM", "MUMs");
    }
}
