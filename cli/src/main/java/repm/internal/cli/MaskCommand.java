package repm.internal.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.RepmException;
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
        try (Cover cover = Cover.of(task.table(), task.budget().share(0.5))) {
            Masker masker = new Masker(cover, layout.coding(), hard, width, task.out());
            if (!rereadable) {
                task.workspace()
                        .progress()
                        .warn(
                                "An index or a pipe keeps neither case nor the kind of each wildcard; give FASTA files to preserve them.");
                masker.copy(task.text(), task.budget());
            }
            for (Source file : rereadable ? files : List.<Source>of()) {
                try (SequenceReader reader = new SequenceReader(
                        file, layout.alphabet(), task.budget().share(0.5), Progress.SILENT)) {
                    reader.read(masker);
                }
            }
            return count(masker.finish(), "letter", "letters") + " masked";
        }
    }
}
