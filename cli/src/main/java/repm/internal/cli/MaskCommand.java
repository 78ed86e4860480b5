package repm.internal.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.internal.job.table.MaskWork;
import repm.internal.job.table.TableWork;

@Command(
        description = "Write the genome as FASTA with the repeats of a table in lower case, or as N.",
        footer = {
            "  repm similar examples/a.fa -o similar.tsv",
            "  repm mask similar.tsv examples/a.fa --hard -o masked.fa.gz"
        })
final class MaskCommand extends GenomeTableCommand {
    @Option(names = "--hard", order = 1, description = "Replace repeats with N (X outside DNA).")
    boolean hard;

    @Option(
            names = "--width",
            paramLabel = "LETTERS",
            order = 2,
            description = "Letters a line; 0 for one line a record. Default: 60.")
    long width = 60;

    @Override
    TableWork work() {
        return new MaskWork(hard, width);
    }
}
