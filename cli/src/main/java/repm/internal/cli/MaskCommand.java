package repm.internal.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import repm.RepmException;
import repm.internal.input.Input;
import repm.internal.input.SequenceReader;
import repm.internal.input.Source;
import repm.internal.io.Progress;
import repm.internal.report.analysis.Cover;
import repm.internal.report.analysis.Masker;
import repm.internal.text.Layout;

@Command(
        description = "Write the genome as FASTA with the repeats of a table in lower case, or as N.",
        footer = {
            "  repm similar examples/a.fa -o similar.tsv",
            "  repm mask similar.tsv examples/a.fa --hard -o masked.fa.gz"
        })
final class MaskCommand extends TableCommand {
    @Option(names = "--hard", order = 1, description = "Replace repeats with N (X outside DNA).")
    boolean hard;

    @Option(
            names = "--width",
            paramLabel = "LETTERS",
            order = 2,
            description = "Letters a line; 0 for one line a record. Default: 60.")
    long width = 60;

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
        UsageError.atLeast(0, width, "--width");
        return true;
    }

    @Override
    String process(Task task) {
        Layout layout = task.text().layout();
        List<Source> files = sources(task.workspace(), genomes);
        boolean rereadable = !files.isEmpty() && files.stream().allMatch(Source::isFile);
        if (!rereadable && requireNonNull(task.genomes()).manifest().text().ignoreMasked()) {
            throw new RepmException(
                    "This index was built with --ignore-masked and lacks the lower-case letters; give the FASTA files.");
        }
        if (genome.name == null) {
            task.table()
                    .facts()
                    .sharedName()
                    .ifPresent(name -> task.workspace()
                            .progress()
                            .warn("Two genomes have a record named " + Input.shown(name)
                                    + ", so the output has that name twice; --genome NAME writes one genome."));
        }
        try (Cover cover = Cover.of(task.table(), task.budget().share(0.35))) {
            Masker masker = new Masker(cover, layout.coding(), hard, width, task.out());
            if (!rereadable) {
                task.workspace()
                        .progress()
                        .warn(
                                "An index or a pipe keeps neither case nor the kind of each wildcard; give FASTA files to preserve them.");
            }
            for (Layout.Genome chosen : chosenGenomes(task)) {
                masker.beginGenome(chosen);
                if (rereadable) {
                    Source file = files.get(layout.genomeAt(chosen.start()));
                    try (SequenceReader reader = new SequenceReader(
                            file, layout.alphabet(), task.budget().share(0.65), Progress.SILENT)) {
                        reader.read(masker);
                    }
                } else {
                    masker.copy(task.text(), chosen, task.budget());
                }
            }
            return count(masker.finish(), "letter", "letters") + " masked";
        }
    }
}
