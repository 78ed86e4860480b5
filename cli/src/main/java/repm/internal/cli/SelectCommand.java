package repm.internal.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import repm.Orientation;
import repm.internal.index.Index;
import repm.internal.io.Budget;
import repm.internal.io.Progress;
import repm.internal.job.Search;
import repm.internal.report.analysis.Criteria;
import repm.internal.report.analysis.Region;
import repm.internal.report.analysis.Selection;
import repm.internal.report.format.Format;
import repm.internal.report.table.Alignments;
import repm.internal.report.table.ErrorKind;
import repm.internal.report.table.Extra;
import repm.internal.report.table.Letters;
import repm.internal.report.table.Order;
import repm.internal.report.table.Place;
import repm.internal.report.table.Row;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.Schema;
import repm.internal.report.table.TableKind;
import repm.internal.report.table.TableReader;

@Command(
        description = "Pick repeats from a table, keeping families whole, or convert it to another format.",
        footer = {
            "  repm pairs examples/a.fa -o pairs.tsv",
            "  repm select pairs.tsv --min 60 --region chr1:1-20000 --best 10",
            "  repm select pairs.tsv examples/a.fa --format paf"
        })
final class SelectCommand extends TableCommand {
    @Option(names = "--min", paramLabel = "LENGTH", order = 1, description = "The shortest repeat.")
    long min;

    @Option(names = "--max", paramLabel = "LENGTH", order = 2, description = "The longest repeat.")
    long max = Long.MAX_VALUE;

    @Option(names = "--min-copies", paramLabel = "N", order = 3, description = "The fewest copies.")
    double minCopies;

    @Option(names = "--max-copies", paramLabel = "N", order = 4, description = "The most copies.")
    double maxCopies = Double.MAX_VALUE;

    @Option(
            names = "--orientation",
            paramLabel = "F,P,R,C",
            order = 5,
            description = "Keep matches in these orientations.")
    @Nullable
    String orientations;

    @Option(names = "--identity", paramLabel = "PERCENT", order = 6, description = "The least identity.")
    double identity;

    @Option(
            names = "--region",
            paramLabel = "chr:from-to",
            order = 7,
            description = "Keep repeats with a copy that overlaps it. Repeatable.")
    List<String> regions = new ArrayList<>();

    @Option(
            names = "--min-gap",
            paramLabel = "LETTERS",
            order = 8,
            description = "The fewest letters between the two nearest copies; 0 drops those that overlap.")
    long minGap = Long.MIN_VALUE;

    @Option(
            names = "--max-gap",
            paramLabel = "LETTERS",
            order = 9,
            description = "The most letters between the two nearest copies.")
    long maxGap = Long.MAX_VALUE;

    @Mixin
    SignificanceOptions significance = new SignificanceOptions();

    @Mixin
    TableOptions form = new TableOptions();

    @Option(
            names = "--min-period",
            paramLabel = "PERIOD",
            order = 10,
            description = "The shortest period of a tandem repeat.")
    long minPeriod;

    @Option(
            names = "--max-period",
            paramLabel = "PERIOD",
            order = 11,
            description = "The longest period of a tandem repeat.")
    long maxPeriod = Long.MAX_VALUE;

    @Option(names = "--show-alignment", order = 44, description = "Add a CIGAR column.")
    boolean showAlignment;

    @Option(
            names = "--renumber",
            order = 46,
            description = "Number the families from 1 again, as a search does. Default: they keep their numbers.")
    boolean renumber;

    @Mixin
    GenomeOption genome = new GenomeOption();

    @Override
    GenomeOption choice() {
        return genome;
    }

    @Override
    boolean mayLackGenomes() {
        return genome.name != null && form.format.listsCopies() && !needsLetters();
    }

    @Override
    boolean check() {
        significance.check();
        UsageError.atLeast(min, max, "--max");
        UsageError.atLeast(minGap, maxGap, "--max-gap");
        UsageError.unless(minCopies <= maxCopies, "--max-copies must be at least --min-copies.");
        UsageError.unless(identity >= 0 && identity <= 100, "--identity is a percentage from 0 to 100.");
        UsageError.atLeast(minPeriod, maxPeriod, "--max-period");
        criteria(Optional.empty());
        return needsLetters();
    }

    private boolean needsLetters() {
        return form.showSequence || showAlignment || form.format == Format.PAF;
    }

    private Set<Orientation> wantedOrientations() {
        return orientations == null ? EnumSet.allOf(Orientation.class) : OrientationOptions.parse(orientations);
    }

    private Criteria criteria(Optional<Predicate<Place>> chosen) {
        Set<Orientation> wanted = wantedOrientations();
        Search.Ranking ranking = significance.ranking();
        List<Region> parsed = new ArrayList<>();
        for (String region : regions) {
            parsed.add(Region.parse(region)
                    .orElseThrow(() ->
                            new UsageError("--region " + region + " is not a region; write it like chr1:1000-2000.")));
        }
        return new Criteria(
                row -> row.length >= min
                        && row.length <= max
                        && row.copies >= minCopies
                        && row.copies <= maxCopies
                        && wanted.contains(row.orientation)
                        && row.period >= minPeriod
                        && row.period <= maxPeriod
                        // One error in a trillion letters is still more than this margin for the rounding of doubles.
                        && row.identity >= identity - 1e-11
                        && ranking.admits(row.evalue),
                parsed,
                // BED and GFF3 choose among copies, and number the repeats as if all were written.
                parsed.isEmpty() && form.format.listsCopies() ? Optional.empty() : chosen,
                minGap,
                maxGap);
    }

    @Override
    String process(Task task) {
        TableKind kind = task.table().kind();
        form.requireFormatFor(kind, Set.of());
        UsageError.unless(
                orientations == null || kind.isPaired(),
                "--orientation is for tables of matches, and this is not one.");
        UsageError.unless(
                task.table().hasEvalues() || (significance.maxEvalue == null && form.format != Format.REPUTER),
                "This table has no E-values"
                        + (kind.isPaired()
                                ? "; give its genomes, so that they can be worked out."
                                : "; select by --min instead."));
        UsageError.unless(
                (minPeriod == 0 && maxPeriod == Long.MAX_VALUE) || kind == TableKind.TANDEMS,
                "--min-period and --max-period are for tables of tandem repeats, and this is not one.");
        UsageError.unless(
                !showAlignment || kind.isPaired(), "--show-alignment is for tables of matches, and this is not one.");
        Optional<Predicate<Place>> chosen = task.table().choice();
        Selection.Arrangement arrangement = new Selection.Arrangement(
                form.order(significance.orderOr(Order.NONE)),
                significance.ranking().best(),
                renumber);
        RowSink writer = checked(writer(task, chosen));
        try (Selection selection = new Selection(
                task.table(), criteria(chosen), arrangement, task.budget().share(0.7))) {
            return count(selection.run(writer, task.workspace().progress()), "repeat", "repeats") + " selected";
        }
    }

    private RowSink writer(Task task, Optional<Predicate<Place>> chosen) {
        TableReader table = task.table();
        Progress progress = task.workspace().progress();
        Index index = task.genomes();
        Schema schema = table.schema();
        Budget reading = task.budget().share(0.1);
        Predicate<Row> mismatchesOnly = row -> false;
        boolean bothStrands = wantedOrientations().contains(Orientation.P);
        if (index != null) {
            Alignments alignments = new Alignments(index.text(), reading);
            mismatchesOnly = ErrorKind.mismatchesOnly(index.layout(), alignments);
            schema = showAlignment ? schema.with(Extra.cigar(alignments, mismatchesOnly)) : schema;
            schema = form.showSequence
                    ? schema.with(Extra.sequence(new Letters(index.text(), reading), table.kind()))
                    : schema;
            bothStrands &= nameIndex(task.workspace(), genomes)
                    ? index.layout().orientations().contains(Orientation.P)
                    : index.layout().coding().isDna();
        } else if (form.format == Format.REPUTER) {
            mismatchesOnly = ErrorKind.mismatchesOnly(table, progress);
        } else if (form.format == Format.MUMMER) {
            progress.note(
                    "Without the genomes, queries come in the order of their names, and those with no match are left out.");
        }
        return form.format.open(
                schema,
                new Format.Context(
                        table::facts,
                        chosen,
                        mismatchesOnly,
                        bothStrands,
                        index == null ? null : index.text(),
                        reading),
                task.out());
    }

    private RowSink checked(RowSink writer) {
        return new RowSink() {
            @Override
            public void accept(Row row) {
                if (!form.format.holds(row.orientation)) {
                    form.requireFormatFor(TableKind.MATCHES, Set.of(row.orientation));
                }
                writer.accept(row);
            }

            @Override
            public void finish() {
                writer.finish();
            }
        };
    }
}
