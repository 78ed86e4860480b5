package repm.internal.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.Query;
import repm.internal.resources.Sizes;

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
    Query query() {
        return Query.uniqueMatches(min);
    }

    @Override
    String describe(long repeats) {
        return Sizes.count(repeats, "MUM");
    }
}
