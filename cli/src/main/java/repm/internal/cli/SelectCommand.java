package repm.internal.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import repm.Orientation;
import repm.internal.index.Index;
import repm.internal.report.analysis.Criteria;
import repm.internal.report.analysis.Region;
import repm.internal.report.analysis.Selection;
import repm.internal.report.format.Format;
import repm.internal.report.table.Extra;
import repm.internal.report.table.Letters;
import repm.internal.report.table.Order;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.Schema;
import repm.internal.report.table.TableKind;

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

    @Override
    boolean check() {
        significance.check();
        UsageError.atLeast(min, max, "--max");
        UsageError.atLeast(minGap, maxGap, "--max-gap");
        UsageError.unless(minCopies <= maxCopies, "--max-copies must be at least --min-copies.");
        UsageError.unless(identity >= 0 && identity <= 100, "--identity is a percentage from 0 to 100.");
        criteria();
        return form.showSequence || form.format == Format.PAF;
    }

    private Criteria criteria() {
        Set<Orientation> wanted =
                orientations == null ? EnumSet.allOf(Orientation.class) : OrientationOptions.parse(orientations);
        double limit = significance.logLimit();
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
                        && row.identity >= identity
                        && row.evalue <= limit,
                parsed,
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
        Schema schema = form.showSequence
                ? task.table()
                        .schema()
                        .with(Extra.sequence(
                                new Letters(task.text(), task.budget().share(0.2)), kind))
                : task.table().schema();
        Index index = task.genomes();
        boolean needsContext = index == null && (form.format == Format.MUMMER || form.format == Format.REPUTER);
        Order order = form.order(significance.orderOr(Order.NONE));
        try (Selection selection = new Selection(
                task.table(),
                criteria(),
                order,
                significance.ranking().best(),
                task.budget().share(0.8))) {
            long kept = selection.run(
                    needsContext,
                    context -> checked(form.format.open(
                            schema, index == null ? context : Format.Context.of(index.layout(), false), task.out())),
                    task.workspace().progress());
            return count(kept, "repeat", "repeats") + " selected";
        }
    }

    private RowSink checked(RowSink writer) {
        return row -> {
            if (!form.format.holds(row.orientation)) {
                form.requireFormatFor(TableKind.MATCHES, Set.of(row.orientation));
            }
            writer.accept(row);
        };
    }
}
