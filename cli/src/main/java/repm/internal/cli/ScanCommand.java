package repm.internal.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import repm.Orientation;
import repm.internal.build.IndexRequest;
import repm.internal.index.Index;
import repm.internal.input.Source;
import repm.internal.io.Destination;
import repm.internal.io.TextOut;
import repm.internal.job.Indexes;
import repm.internal.job.Lease;
import repm.internal.job.Search;
import repm.internal.job.Workspace;
import repm.internal.report.table.GenomeFacts;
import repm.internal.report.table.Order;
import repm.internal.report.table.TableKind;
import repm.internal.scan.Scan;
import repm.internal.text.Text;
import repm.internal.text.TextOptions;

/** What the scanning commands share: they find an index for their inputs, search it, and write a table. */
abstract class ScanCommand extends Job {
    @Parameters(
            arity = "0..*",
            paramLabel = "INPUT",
            description =
                    "An index, or FASTA files of one genome each. Default: the only index in the working directory.")
    List<Path> inputs = new ArrayList<>();

    @Option(names = "--keep-index", order = 62, description = "Keep the index that is built from FASTA files.")
    boolean keepIndex;

    @Mixin
    OrientationOptions orientations = new OrientationOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    TableOptions table = new TableOptions();

    @Mixin
    GenomeOption genome = new GenomeOption();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    abstract Set<Orientation> defaultOrientations();

    /** Returns the kind of table for a number of genomes. */
    abstract TableKind kind(int genomes);

    /** Refuses senseless options before any work is done. It is called again once an index says how many genomes it has. */
    abstract void check(Set<Orientation> wanted, OptionalInt genomes);

    /** Searches, and returns what the closing line should say. */
    abstract String search(Search search);

    Order defaultOrder() {
        return Order.POSITION;
    }

    /** Returns whether an index of the text alone will do. */
    boolean needsOnlyText() {
        return false;
    }

    @Override
    final String run(Workspace workspace, OutputStream out) {
        Set<Orientation> wanted = orientations.orElse(defaultOrientations());
        boolean namesIndex = nameIndex(workspace, inputs);
        checkAll(wanted, namesIndex ? OptionalInt.empty() : OptionalInt.of(inputs.size()));
        try (Destination destination = output.open(workspace, out, inputs);
                Lease lease = namesIndex ? openIndex(workspace) : indexFiles(workspace, wanted)) {
            try {
                Index index = lease.index();
                checkAll(wanted, OptionalInt.of(index.layout().genomes().size()));
                Set<Orientation> present = new IndexFit(index, reading, workspace.progress())
                        .orientations(wanted, orientations.isStated());
                Scan whole = new Scan(index, workspace.beside(lease.folder()), workspace.progress());
                String results =
                        search(new Search(whole, present, table.into(destination.text(), defaultOrder(), genome)));
                destination.commit();
                lease.succeed();
                return results;
            } catch (TextOut.ClosedPipe e) {
                lease.succeed();
                throw e;
            }
        }
    }

    private void checkAll(Set<Orientation> wanted, OptionalInt genomes) {
        check(wanted, genomes);
        table.order(Order.POSITION);
        UsageError.unless(
                genome.name == null || table.format.listsCopies(),
                "--genome is for --format bed and gff3; other formats keep the genomes apart.");
        table.requireFormatFor(kind(genomes.orElse(2)), wanted);
    }

    private Lease openIndex(Workspace workspace) {
        return Lease.of(InfoCommand.open(workspace, inputs.isEmpty() ? null : inputs.get(0)));
    }

    private Lease indexFiles(Workspace workspace, Set<Orientation> wanted) {
        List<Source> sources = sources(workspace, inputs);
        boolean betweenTwo = sources.size() == 2 && kind(2).isPaired() && !keepIndex;
        IndexRequest request = new IndexRequest(
                sources,
                new TextOptions(reading.alphabet, wanted, orientations.isStated(), !betweenTwo, reading.ignoreMasked),
                false);
        Consumer<Text> fitsFormat = text -> {
            GenomeFacts facts = new GenomeFacts(text, workspace.budget());
            table.format.requireDistinct(() -> facts, genome.among(facts).isPresent());
        };
        if (keepIndex) {
            return Lease.of(new Indexes(workspace, fitsFormat).keep(request));
        }
        return needsOnlyText() ? Lease.ofText(request, workspace) : Lease.of(request, workspace, fitsFormat);
    }

    /** Refuses orientations other than the forward strand alone or both strands. */
    static void requireStrands(Set<Orientation> wanted, String command) {
        UsageError.unless(Search.isStrands(wanted), command + " takes --orientation F or F,P.");
    }
}
