package repm.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.internal.report.annotate.Annotation;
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
            paramLabel = "FILE",
            order = 1,
            description = "BED, GFF3, GTF, GenBank, EMBL or RepeatMasker .out. Repeatable.")
    List<Path> features = new ArrayList<>();

    @Option(
            names = "--by-class",
            order = 2,
            description = "Write instead how much of each class of features the repeats cover.")
    boolean byClass;

    @Option(names = "--format", paramLabel = "FORMAT", order = 41, description = "tsv (default), csv, bed or gff3.")
    Format format = Format.TSV;

    @Override
    boolean check() {
        UsageError.unless(format.holds(TableKind.FAMILIES), "annotate writes tsv, csv, bed or gff3.");
        UsageError.unless(!byClass || format == Format.TSV, "--by-class writes tsv only.");
        return false;
    }

    @Override
    List<Path> inputs() {
        List<Path> inputs = super.inputs();
        inputs.addAll(features);
        return inputs;
    }

    @Override
    String process(Task task) {
        try (Annotation annotation = new Annotation(task.table(), task.budget())) {
            annotation.read(
                    sources(task.workspace(), features), task.workspace().progress());
            if (byClass) {
                annotation.writeClasses(task.out());
                return count(task.table().rows(), "row", "rows") + " compared";
            }
            return annotation
                    .writeRows(schema -> format.open(schema, new Format.Context(false, false, false), task.out()))
                    .entrySet()
                    .stream()
                    .map(entry -> entry.getValue() + " " + entry.getKey())
                    .collect(Collectors.joining(", ", "", " repeats"));
        }
    }
}
