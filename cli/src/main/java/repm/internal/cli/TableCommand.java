package repm.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import repm.RepmException;
import repm.internal.build.IndexRequest;
import repm.internal.index.Index;
import repm.internal.input.Source;
import repm.internal.io.Budget;
import repm.internal.io.Destination;
import repm.internal.io.TextOut;
import repm.internal.job.Indexes;
import repm.internal.job.Lease;
import repm.internal.job.Workspace;
import repm.internal.report.table.GivenGenomes;
import repm.internal.report.table.TableReader;
import repm.internal.text.Layout;
import repm.internal.text.Text;
import repm.internal.text.TextOptions;

/** What the commands that read a table share: they open it, with its genomes if they have them, and write a result. */
abstract class TableCommand extends Job {
    @Parameters(
            index = "0",
            paramLabel = "TABLE",
            description = "A table that repm wrote as tsv or csv, plain or compressed; - is standard input.")
    Path table = Path.of("-");

    @Parameters(
            index = "1..*",
            arity = "0..*",
            paramLabel = "GENOME",
            description =
                    "The index or FASTA files that the table was made from. Where they are needed, the default is the only index in the working directory.")
    List<Path> genomes = new ArrayList<>();

    @Mixin
    AlphabetOption reading = new AlphabetOption();

    @Mixin
    OutputOptions output = new OutputOptions();

    /** Returns the option that chooses a genome, if the command has it. */
    GenomeOption choice() {
        return new GenomeOption();
    }

    /** Returns whether the command can do without some of the genomes that the table names. */
    boolean mayLackGenomes() {
        return false;
    }

    /** Returns the genome that was chosen, or else all that were given. */
    final List<Layout.Genome> chosenGenomes(Task task) {
        List<Layout.Genome> all = task.text().layout().genomes();
        String name = choice().bytes();
        return name == null ? all : List.of(all.get(task.table().genomeNumber(name)));
    }

    /**
     * An open table and where its result goes.
     *
     * @param genomes null if none were given or needed
     * @param budget what is left beside the table's reader
     */
    record Task(
            TableReader table, @Nullable Index genomes, Budget budget, Workspace workspace, Destination destination) {
        Text text() {
            return requireNonNull(genomes).text();
        }

        TextOut out() {
            return destination.text();
        }
    }

    /** Refuses senseless options before any work is done, and returns whether the genomes are needed. */
    abstract boolean check();

    /** Does the work, and returns what the closing line should say. */
    abstract String process(Task task);

    /** Returns all the files that are read, none of which the output may replace. */
    List<Path> inputs(Workspace workspace) {
        List<Path> inputs = new ArrayList<>(genomes);
        inputs.add(table);
        return inputs;
    }

    @Override
    final String run(Workspace workspace, OutputStream out) {
        boolean needsGenomes = check();
        UsageError.unless(
                sources(workspace, inputs(workspace)).stream()
                                .filter(Source::isStandardInput)
                                .count()
                        <= 1,
                "Only one input can be standard input.");
        source(workspace, table).requireReadable();
        Budget budget = workspace.budget();
        try (Destination destination = output.open(workspace, out, inputs(workspace));
                Lease lease = genomes.isEmpty() && !needsGenomes ? null : lease(workspace);
                TableReader reader = new TableReader(
                        source(workspace, table),
                        new GivenGenomes(
                                lease == null ? null : lease.index().text(), choice().bytes(), mayLackGenomes()),
                        budget.share(0.45),
                        workspace.progress())) {
            String results = process(
                    new Task(reader, lease == null ? null : lease.index(), budget.share(0.5), workspace, destination));
            destination.commit();
            return results;
        }
    }

    private Lease lease(Workspace workspace) {
        if (genomes.isEmpty() && new Indexes(workspace).list().isEmpty()) {
            throw new RepmException(
                    "This needs the genomes, and there is no index in the working directory; give their files after the table.");
        }
        if (nameIndex(workspace, genomes)) {
            return Lease.of(InfoCommand.open(workspace, genomes.isEmpty() ? null : genomes.get(0)));
        }
        return Lease.ofText(
                new IndexRequest(
                        sources(workspace, genomes),
                        new TextOptions(reading.alphabet, Set.of(), false, true, false),
                        false),
                workspace);
    }
}
