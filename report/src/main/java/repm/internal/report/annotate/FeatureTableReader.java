package repm.internal.report.annotate;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repm.internal.input.FlatFileNames;
import repm.internal.input.Input;
import repm.internal.input.SequenceSink;

/** Reads the feature tables of a GenBank or EMBL flat file. Each part of a joined location is a feature of its own. */
final class FeatureTableReader {
    private static final List<String> NAME_KEYS =
            List.of("/gene=", "/rpt_family=", "/mobile_element_type=", "/locus_tag=", "/label=", "/product=", "/note=");
    private static final Pattern RANGE = Pattern.compile("[<>]?(\\d{1,15})(?:(?:\\.\\.?|\\^)[<>]?(\\d{1,15}))?");
    private static final Pattern OPERATORS = Pattern.compile("complement\\(|join\\(|order\\(|bond\\(|[) ]");

    /** Keys start in this column, and locations and qualifiers well after it. */
    private static final int KEY_COLUMN = 5;

    private final Input input;
    private final Consumer<Feature> sink;
    private final FlatFileNames names = new FlatFileNames();
    private final StringBuilder location = new StringBuilder();
    private String key = "";
    private String name = "";
    private int nameRank;
    private boolean inQualifiers;
    private long keyLine;

    FeatureTableReader(Input input, Consumer<Feature> sink) {
        this.input = input;
        this.sink = sink;
    }

    void read() {
        boolean inTable = false;
        boolean ended = false;
        while (input.peek() >= 0) {
            String line = input.readLine();
            if (line.isBlank()) {
                continue;
            }
            if (line.startsWith("FT   ") || (inTable && line.startsWith(" "))) {
                readTableLine(line.substring(Math.min(KEY_COLUMN, line.length())));
            } else {
                endFeature();
                names.accept(line);
                inTable = line.startsWith("FEATURES");
            }
            ended = line.startsWith("//");
        }
        if (!ended) {
            throw input.error(input.line() - 1, "ends the file before the entry's //; download or copy it again");
        }
    }

    private void readTableLine(String rest) {
        String text = rest.trim();
        if (!rest.startsWith(" ")) {
            endFeature();
            key = SequenceSink.nameOf(text);
            keyLine = input.line() - 1;
            location.append(text.substring(key.length()));
        } else if (text.startsWith("/")) {
            inQualifiers = true;
            int rank = NAME_KEYS.indexOf(text.substring(0, text.indexOf('=') + 1));
            if (rank >= 0 && (name.isEmpty() || rank < nameRank)) {
                name = text.substring(text.indexOf('=') + 1).replace("\"", "");
                nameRank = rank;
            }
        } else if (!inQualifiers && location.length() < Input.MAX_LINE) {
            location.append(text);
        }
    }

    private void endFeature() {
        for (String part : key.isEmpty() || key.equals("source")
                ? new String[0]
                : OPERATORS.matcher(location).replaceAll("").split(",", -1)) {
            Matcher range = RANGE.matcher(part);
            // A part with a colon lies in another entry, and one with a caret between two letters.
            if (range.matches() && !part.contains("^")) {
                long start = Long.parseLong(range.group(1));
                long end = range.group(2) == null ? start : Long.parseLong(range.group(2));
                if (start < 1 || end < start) {
                    throw input.error(keyLine, "has a location that runs backwards; write it as a join");
                }
                sink.accept(new Feature(names.name(), start, end, key, name));
            } else if (!range.matches() && !part.contains(":") && !part.startsWith("gap(")) {
                throw input.error(
                        keyLine,
                        "has a location that repm cannot read, " + Input.shown(part) + "; correct or remove it");
            }
        }
        key = "";
        name = "";
        inQualifiers = false;
        location.setLength(0);
    }
}
