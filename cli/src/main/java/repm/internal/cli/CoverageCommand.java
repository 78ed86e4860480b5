package repm.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.internal.report.analysis.Cover;
import repm.internal.report.analysis.Coverage;

@Command(
        description = "Report how much of each record and genome the repeats of a table cover.",
        footer = {
            "  repm maximal examples/a.fa -o repeats.tsv",
            "  repm coverage repeats.tsv examples/a.fa",
            "  repm coverage repeats.tsv examples/a.fa --window 1000 -o coverage.bedgraph"
        })
final class CoverageCommand extends TableCommand {
    @Option(
            names = "--window",
            paramLabel = "LETTERS",
            order = 1,
            description = "Write bedGraph, with the percentage covered of each window.")
    @Nullable
    Long window;

    @Override
    boolean check() {
        UsageError.atLeast(1, window == null ? 1 : window, "--window");
        return true;
    }

    @Override
    String process(Task task) {
        try (Cover cover = Cover.of(task.table(), task.budget())) {
            Coverage coverage = new Coverage(task.text(), cover, task.budget());
            return count(
                            window == null ? coverage.table(task.out()) : coverage.windows(window, task.out()),
                            "letter",
                            "letters")
                    + " covered";
        }
    }
}
