package repm.internal.report.annotate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import repm.RepmException;
import repm.internal.input.Input;
import repm.internal.input.Source;
import repm.internal.io.Budget;
import repm.internal.io.Progress;
import repm.internal.report.table.Cells;

/** Reads features from BED, GFF3 or GTF, RepeatMasker's {@code .out}, GenBank or EMBL, telling them apart by content. */
final class FeatureReader {
    private static final List<String> NAME_KEYS = List.of("Name", "gene_name", "gene", "locus_tag", "ID", "gene_id");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern ESCAPE = Pattern.compile("%([2-9A-Fa-f][0-9A-Fa-f])");

    private enum Layout {
        BED,
        GFF,
        REPEAT_MASKER
    }

    private final Input input;
    private final Consumer<Feature> sink;
    private final List<String> cells = new ArrayList<>();
    private final String fileName;
    private @Nullable Layout layout;
    private long number;

    private FeatureReader(Input input, Consumer<Feature> sink) {
        this.input = input;
        this.sink = sink;
        fileName = Input.bytesOf(input.source().genomeName());
    }

    static void read(Source source, Budget budget, Consumer<Feature> sink) {
        try (Input input = new Input(source, budget, Progress.SILENT)) {
            String start = input.head().stripLeading();
            if (start.isEmpty()) {
                throw new RepmException(source + " is empty; give a file with features in it.");
            }
            if (start.startsWith("LOCUS ") || start.startsWith("ID   ")) {
                new FeatureTableReader(input, sink).read();
            } else {
                new FeatureReader(input, sink).readLines();
            }
        }
    }

    private void readLines() {
        while (input.peek() >= 0) {
            number = input.line();
            String line = input.readLine().trim();
            if (line.startsWith("##FASTA") || (line.startsWith(">") && layout == Layout.GFF)) {
                return;
            }
            split(line);
            if (!isPreamble(line)) {
                layout = layout == null ? detect() : layout;
                readFeature(layout);
            }
        }
    }

    /** Cells are parted by tabs, or by what a spreadsheet or a person put in their place. */
    private void split(String line) {
        for (char separator : new char[] {'\t', ';', ','}) {
            Cells.split(line, separator, true, cells);
            if (cells.size() >= 3
                    && (separator == '\t'
                            || (layout != Layout.REPEAT_MASKER
                                    && !cells.get(0).strip().contains(" ")))) {
                cells.replaceAll(String::trim);
                return;
            }
        }
        cells.clear();
        Collections.addAll(cells, SPACES.split(line));
    }

    private boolean isPreamble(String line) {
        String first = cells.isEmpty() ? "" : cells.get(0);
        boolean heading = layout == null
                && cells.size() >= 3
                && Set.of("start", "chromstart").contains(cells.get(1).toLowerCase(Locale.ROOT));
        return cells.stream().allMatch(String::isEmpty)
                || first.startsWith("#")
                || heading
                || line.startsWith("track ")
                || line.startsWith("browser ")
                || line.startsWith("There were no repetitive")
                || (layout != Layout.BED
                        && layout != Layout.GFF
                        && Set.of("SW", "score", "bit").contains(first));
    }

    private boolean isNumber(int cell) {
        return cell < cells.size() && Cells.whole(cells.get(cell)) >= 0;
    }

    private Layout detect() {
        if (cells.size() >= 11 && isNumber(5) && isNumber(6) && cells.get(7).startsWith("(")) {
            return Layout.REPEAT_MASKER;
        }
        if (isNumber(1) && isNumber(2)) {
            return Layout.BED;
        }
        if (cells.size() >= 8 && isNumber(3) && isNumber(4)) {
            return Layout.GFF;
        }
        throw input.error(number, "is not BED, GFF3, GenBank or RepeatMasker output; give one of these");
    }

    private void readFeature(Layout format) {
        int start = format == Layout.BED ? 1 : format == Layout.GFF ? 3 : 5;
        int least = format == Layout.BED ? 3 : format == Layout.GFF ? 8 : 11;
        long from = cells.size() < least || !isNumber(start)
                ? 0
                : Cells.whole(cells.get(start)) + (format == Layout.BED ? 1 : 0);
        long to = from < 1 ? -1 : Cells.whole(cells.get(start + 1));
        if (to < from - (format == Layout.BED ? 1 : 0) || to < 0) {
            throw input.error(number, "lacks a column, or has no valid start and end; correct or remove it");
        }
        Feature feature =
                switch (format) {
                    case BED ->
                        new Feature(
                                cells.get(0),
                                from,
                                to,
                                fileName,
                                cells.size() > 3 && !cells.get(3).equals(".") ? cells.get(3) : "");
                    case GFF -> new Feature(unescape(cells.get(0)), from, to, unescape(cells.get(2)), gffName());
                    case REPEAT_MASKER -> new Feature(cells.get(4), from, to, cells.get(10), cells.get(9));
                };
        boolean wholeRecord = format == Layout.GFF && from == 1 && Feature.WHOLE_RECORD.contains(feature.kind());
        if (to >= from && !wholeRecord) {
            sink.accept(feature);
        }
    }

    private String gffName() {
        Map<String, String> attributes = new HashMap<>();
        for (String attribute : String.join(";", cells.subList(8, cells.size())).split(";", -1)) {
            String[] parts = attribute.trim().split("[= ]", 2);
            attributes.putIfAbsent(parts[0], parts.length > 1 ? parts[1].replace("\"", "") : "");
        }
        return unescape(NAME_KEYS.stream()
                .filter(attributes::containsKey)
                .findFirst()
                .map(attributes::get)
                .orElse(""));
    }

    /** Control characters stay escaped. */
    private static String unescape(String text) {
        return text.indexOf('%') < 0
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))));
    }
}
