package repm.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import repm.internal.report.analysis.Cover;
import repm.internal.report.analysis.Coverage;
import repm.internal.report.table.GivenGenomes;
import repm.internal.report.table.TableFacts;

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

    @Mixin
    GenomeOption genome = new GenomeOption();

    @Override
    GenomeOption choice() {
        return genome;
    }

    @Override
    boolean mayLackGenomes() {
        return true;
    }

    @Override
    boolean check() {
        UsageError.atLeast(1, window == null ? 1 : window, "--window");
        return true;
    }

    @Override
    String process(Task task) {
        if (window != null && genome.name == null) {
            TableFacts facts = task.table().facts();
            facts.sharedName().ifPresent(name -> {
                throw GivenGenomes.wouldMerge("bedGraph", name, facts.genomes());
            });
        }
        try (Cover cover = Cover.of(task.table(), task.budget())) {
            Coverage coverage = new Coverage(task.text(), chosenGenomes(task), cover, task.budget());
            return count(
                            window == null ? coverage.table(task.out()) : coverage.windows(window, task.out()),
                            "letter",
                            "letters")
                    + " covered";
        }
    }
}
