package repm.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import repm.internal.input.Input;
import repm.internal.input.Source;
import repm.internal.job.Workspace;
import repm.internal.report.annotate.Annotation;
import repm.internal.report.annotate.FeatureFile;
import repm.internal.report.format.Format;
import repm.internal.report.table.TableKind;

@Command(
        description = "Add the features that each copy overlaps, and class each repeat as known, novel or witness.",
        footer = {
            "  repm maximal examples/a.fa --min 50 -o repeats.tsv",
            "  repm annotate repeats.tsv --features examples/a.gff3",
            "  repm annotate repeats.tsv --features examples/a.gff3 --by-class"
        })
final class AnnotateCommand extends TableCommand {
    @Option(
            names = "--features",
            required = true,
            paramLabel = "[GENOME=]FILE",
            order = 1,
            description =
                    "BED, GFF3, GTF, GenBank, EMBL, NCBI .tbl or RepeatMasker .out. Repeatable. GENOME=FILE ties a file to one genome; --genome ties all others.")
    List<String> features = new ArrayList<>();

    @Option(
            names = "--by-class",
            order = 2,
            description = "Write instead how much of each class of features the repeats cover.")
    boolean byClass;

    @Option(names = "--format", paramLabel = "FORMAT", order = 41, description = "tsv (default), csv, bed or gff3.")
    Format format = Format.TSV;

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
        UsageError.unless(format.holds(TableKind.FAMILIES), "annotate writes tsv, csv, bed or gff3.");
        UsageError.unless(!byClass || format == Format.TSV, "--by-class writes tsv only.");
        return false;
    }

    @Override
    List<Path> inputs(Workspace workspace) {
        List<Path> inputs = super.inputs(workspace);
        features.forEach(typed -> inputs.add(Path.of(typed.substring(pathStart(workspace, typed)))));
        return inputs;
    }

    /** A file's own name may hold an equals sign, so only one that has an existing file after it ends a genome's name. */
    private static int pathStart(Workspace workspace, String typed) {
        int start = 0;
        do {
            Source file = source(workspace, Path.of(typed.substring(start)));
            if (file.isStandardInput() || Files.exists(file.path())) {
                return start;
            }
            start = typed.indexOf('=', start) + 1;
        } while (start > 0);
        return 0;
    }

    private FeatureFile featureFile(Task task, String typed) {
        int start = pathStart(task.workspace(), typed);
        Source file = source(task.workspace(), Path.of(typed.substring(start)));
        // A GenBank file that is given as a genome too is of that genome.
        int asGenome = sources(task.workspace(), genomes).indexOf(file);
        return new FeatureFile(
                file,
                start > 0
                        ? Input.bytesOf(typed.substring(0, start - 1))
                        : asGenome >= 0 && genomes.size() > 1
                                ? task.table().facts().genomes().get(asGenome)
                                : genome.bytes());
    }

    @Override
    String process(Task task) {
        Format.Context context =
                new Format.Context(task.table()::facts, task.table().choice(), row -> false, true, null, task.budget());
        format.requireDistinct(context.facts(), context.chosen().isPresent());
        try (Annotation annotation = new Annotation(task.table(), task.budget())) {
            annotation.read(
                    features.stream().map(typed -> featureFile(task, typed)).toList(),
                    task.workspace().progress());
            if (byClass) {
                annotation.writeClasses(task.out());
                return count(task.table().rows(), "row", "rows") + " compared";
            }
            return annotation.writeRows(schema -> format.open(schema, context, task.out())).entrySet().stream()
                    .map(entry -> entry.getValue() + " " + entry.getKey())
                    .collect(Collectors.joining(", ", "", " repeats"));
        }
    }
}
