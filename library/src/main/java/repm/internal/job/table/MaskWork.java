package repm.internal.job.table;

import static java.util.Objects.requireNonNull;

import java.util.List;
import repm.Progress;
import repm.RepmException;
import repm.internal.input.SequenceReader;
import repm.internal.input.Source;
import repm.internal.job.UsageError;
import repm.internal.report.analysis.Cover;
import repm.internal.report.analysis.Masker;
import repm.internal.resources.Budget;
import repm.internal.resources.Share;
import repm.internal.resources.Sizes;
import repm.internal.text.Layout;

/** Writes the genomes with the repeats in lower case, or as wildcards if {@code hard}, in lines of a width. */
public record MaskWork(boolean hard, long width) implements TableWork {
    public MaskWork {
        UsageError.atLeast(0, width, "--width");
    }

    @Override
    public String run(TableJob job) {
        Layout layout = job.text().layout();
        List<Source> files = job.workspace().sources(job.inputs().genomes());
        boolean rereadable = !files.isEmpty() && files.stream().allMatch(Source::isFile);
        if (!rereadable && requireNonNull(job.index()).manifest().text().ignoreMasked()) {
            throw new RepmException(
                    "This index was built with --ignore-masked and lacks the lower-case letters; give the FASTA files.");
        }
        Progress progress = job.progress();
        job.sharedName()
                .ifPresent(name -> progress.warn("Two genomes have a record named " + name.shown()
                        + ", so the output has that name twice; --genome NAME writes one genome."));
        Masker masker = new Masker(
                Cover.of(job.table(), job.budget().reserve(Share.COVER)), layout.coding(), hard, width, job.out());
        if (!rereadable) {
            progress.warn(
                    "An index or a pipe keeps neither case nor the kind of each wildcard; give FASTA files to preserve them.");
        }
        Budget reading = job.budget().reserve(Share.MASKED_FILE);
        for (Layout.Genome genome : job.chosenGenomes()) {
            masker.beginGenome(genome);
            if (rereadable) {
                Source file = files.get(layout.genomeAt(genome.start()));
                try (SequenceReader reader = new SequenceReader(file, layout.alphabet(), reading, Progress.SILENT)) {
                    reader.read(masker);
                }
            } else {
                masker.copy(job.text(), genome);
            }
        }
        return Sizes.count(masker.finish(), "letter") + " masked";
    }
}
