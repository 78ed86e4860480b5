package repm.internal.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import repm.internal.index.Index;
import repm.internal.index.Manifest;
import repm.internal.input.Input;
import repm.internal.io.Budget;
import repm.internal.io.Destination;
import repm.internal.io.Sizes;
import repm.internal.io.TextOut;
import repm.internal.job.Indexes;
import repm.internal.job.Workspace;
import repm.internal.text.Layout;
import repm.internal.text.Records;

@Command(
        description = "Describe an index.",
        footer = {"  repm index examples/a.fa", "  repm info a.repm"})
final class InfoCommand extends Job {
    @Parameters(arity = "0..1", paramLabel = "INDEX", description = "Default: the only index in the working directory.")
    @Nullable
    Path folder;

    @Option(names = "--records", order = 1, description = "List the records with their lengths instead.")
    boolean listRecords;

    static Index open(Workspace workspace, @Nullable Path typed) {
        return Index.open(
                typed == null
                        ? new Indexes(workspace).only()
                        : workspace.directory().resolve(typed));
    }

    @Override
    String run(Workspace workspace, OutputStream out) {
        try (Index index = open(workspace, folder);
                Destination destination = Destination.of(out)) {
            if (listRecords) {
                listRecords(index, workspace.budget(), destination.text());
            } else {
                describe(index, destination.text());
            }
            destination.commit();
            return "described " + index.folder();
        }
    }

    private static void describe(Index index, TextOut out) {
        Manifest manifest = index.manifest();
        Layout layout = index.layout();
        out.add("index\t").add(Input.bytesOf(index.folder().toString()));
        out.add("\nformat\t").add(Index.formatVersion());
        out.add("\nalphabet\t").add(layout.coding().name());
        out.add("\norientations\t").add(OrientationOptions.spell(layout.orientations()));
        out.add("\nlower case\t").add(manifest.text().ignoreMasked() ? "wildcards" : "letters");
        out.add("\ncells\t").add(manifest.cells());
        out.add("\ncell bytes\t").add(manifest.format().bytes());
        out.add("\nindex.slb\t").add(Sizes.format(manifest.slbBytes())).add('\n');
        for (Layout.Genome genome : layout.genomes()) {
            long length = genome.length();
            out.add("genome\t")
                    .add(Input.bytesOf(genome.name()))
                    .add('\t')
                    .add(count(genome.records(), "record", "records"));
            out.add('\t')
                    .add(length)
                    .add(" letters\t")
                    .add(length - genome.letters())
                    .add(" wildcards\n");
        }
    }

    private static void listRecords(Index index, Budget budget, TextOut out) {
        Records records = index.text().records(budget);
        out.add("genome\tseq\tlength\n");
        for (Layout.Genome genome : index.layout().genomes()) {
            for (long record = genome.firstRecord(); record < genome.firstRecord() + genome.records(); record++) {
                out.add(Input.bytesOf(genome.name()))
                        .add('\t')
                        .add(records.name(record))
                        .add('\t')
                        .add(records.length(record))
                        .add('\n');
            }
        }
    }
}
