package repm.internal.cli;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repm.internal.report.table.Letters;
import repm.internal.report.view.Page;
import repm.internal.report.view.Picture;
import repm.internal.report.view.Plot;

@Command(
        description = "Draw a table: as one interactive page that works offline, or as an SVG or PNG figure.",
        footer = {
            "  repm mum examples/a.fa examples/b.fa -o mums.tsv",
            "  repm view mums.tsv examples/a.fa examples/b.fa -o report.html",
            "  repm view mums.tsv examples/a.fa examples/b.fa --plot circle -o circle.svg"
        })
final class ViewCommand extends TableCommand {
    /** A page with more than this would pass 15 MB. */
    private static final int MOST = 50_000;

    @Option(
            names = "--plot",
            paramLabel = "KIND",
            order = 1,
            description = "dot (default), circle, lines or coverage. For a page, the view it opens with.")
    Plot plot = Plot.DOT;

    @Option(
            names = "--top",
            paramLabel = "N",
            order = 2,
            description =
                    "Draw the N most significant pairs singly, and all as a density. Default: 20000; at most 50000.")
    int top = 20_000;

    @Option(names = "--title", paramLabel = "TEXT", order = 3, description = "Default: the genomes' names.")
    @Nullable
    String title;

    private String extension() {
        String name = output.file == null
                ? ""
                : output.file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return name.isEmpty() || name.equals("-") || name.endsWith(".htm")
                ? "html"
                : name.substring(name.lastIndexOf('.') + 1);
    }

    @Override
    boolean check() {
        UsageError.unless(top >= 1 && top <= MOST, "--top goes from 1 to " + MOST + ".");
        UsageError.unless(
                Set.of("html", "svg", "png").contains(extension()),
                "view writes .html, .svg or .png; give -o such a name.");
        return true;
    }

    @Override
    String process(Task task) {
        Picture picture = Picture.of(task.table(), task.text(), top, task.budget());
        String heading = title != null ? title : picture.defaultTitle();
        switch (extension()) {
            case "svg" -> plot.writeSvg(picture, heading, task.out());
            case "png" -> plot.writePng(picture, heading, task.out());
            default ->
                new Page(picture, new Letters(task.text(), task.budget().withBytes(0)), task.out())
                        .write(heading, plot);
        }
        return picture.drawnLinks() + " of " + count(picture.totalLinks(), "pair", "pairs") + " drawn singly";
    }
}
