package repm.internal.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.internal.index.Index;
import repm.internal.report.analysis.StatisticsTables;
import repm.internal.report.analysis.Summary;
import repm.internal.report.table.TableReader;
import repm.internal.text.Layout;

@Command(
        description = "Summarise a table, or write findpat's statistics.",
        footer = {
            "  repm maximal examples/a.fa examples/b.fa -o repeats.tsv",
            "  repm stats repeats.tsv",
            "  repm stats repeats.tsv --table matrix"
        })
final class StatsCommand extends TableCommand {
    enum Kind {
        SUMMARY,
        REPEATS,
        HISTOGRAM,
        MATRIX
    }

    @Option(
            names = "--table",
            paramLabel = "KIND",
            order = 1,
            description =
                    "summary (default); repeats: each with its copies in each genome; histogram: repeats by length and copies; matrix: the longest repeat that two genomes share.")
    Kind kind = Kind.SUMMARY;

    @Override
    boolean check() {
        return false;
    }

    @Override
    String process(Task task) {
        Index index = task.genomes();
        TableReader reader = task.table();
        UsageError.unless(
                kind != Kind.MATRIX || index != null || reader.schema().namesGenomes(),
                "A table of matches does not name its genomes; give them after it.");
        List<String> names = index == null
                ? List.of()
                : index.layout().genomes().stream().map(Layout.Genome::name).toList();
        StatisticsTables tables = new StatisticsTables(reader, names, task.budget());
        long repeats =
                switch (kind) {
                    case SUMMARY -> Summary.write(reader, task.budget(), task.out());
                    case REPEATS -> tables.perRepeat(task.out());
                    case HISTOGRAM -> tables.histogram(task.out());
                    case MATRIX -> tables.matrix(task.out());
                };
        return count(repeats, "repeat", "repeats") + " counted";
    }
}
