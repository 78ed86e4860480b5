package repm.internal.report.annotate;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repm.internal.input.Input;
import repm.internal.store.RawText;

/**
 * A feature of the INSDC's kind, gathered line by line: a key, a location, and qualifiers, of which one names it. Each
 * part of a joined location becomes a feature of its own.
 */
final class FeatureDraft {
    private static final List<String> NAME_KEYS =
            List.of("gene", "rpt_family", "mobile_element_type", "locus_tag", "label", "product", "note");
    private static final Pattern RANGE = Pattern.compile("[<>]?(\\d{1,15})(?:(?:\\.\\.?|\\^)[<>]?(\\d{1,15})>?)?");
    private static final Pattern OPERATORS = Pattern.compile("complement\\(|join\\(|order\\(|bond\\(|[) ]");

    private final Input input;
    private final Consumer<Feature> sink;
    private final StringBuilder location = new StringBuilder();
    private String key = "";
    private String name = "";
    private int nameRank;
    private long line;

    FeatureDraft(Input input, Consumer<Feature> sink) {
        this.input = input;
        this.sink = sink;
    }

    /** Starts a feature at the line just read. The one before must have been finished. */
    void begin(String newKey) {
        key = newKey;
        line = input.line() - 1;
    }

    void extendLocation(String text) {
        if (location.length() > Input.MAX_LINE) {
            throw input.error(line, "has a location that never ends; correct or remove it");
        }
        location.append(text);
    }

    static boolean mayName(String qualifier) {
        return NAME_KEYS.contains(qualifier);
    }

    void qualify(String qualifier, String value) {
        int rank = NAME_KEYS.indexOf(qualifier);
        if (rank >= 0 && !value.isEmpty() && (name.isEmpty() || rank < nameRank)) {
            name = value;
            nameRank = rank;
        }
    }

    /** Older entries give an uncertain end as {@code one-of(3,9)} or {@code (3.9)}. */
    private static String widest(String text) {
        return !text.contains("one-of(") && !text.contains(".(") && !text.contains(").")
                ? text
                : text.replaceAll("(?:one-of)?\\((\\d+)[,.]\\d[\\d,]*\\)\\.\\.", "$1..")
                        .replaceAll("\\.\\.(?:one-of)?\\([\\d,]*[,.](\\d+)\\)", "..$1");
    }

    /** Passes the feature on, if one was begun. */
    void finish(RawText seq) {
        String[] parts = key.isEmpty()
                ? new String[0]
                : OPERATORS.matcher(widest(location.toString())).replaceAll("").split(",", -1);
        for (String part : parts) {
            Matcher range = RANGE.matcher(part);
            // A part with a colon lies in another entry, and one with a caret between two letters.
            if (range.matches() && !part.contains("^")) {
                long start = Long.parseLong(range.group(1));
                long end = range.group(2) == null ? start : Long.parseLong(range.group(2));
                if (start < 1 || end < 1) {
                    throw input.error(line, "has a location that counts from 0; correct or remove it");
                }
                sink.accept(new Feature(seq, start, end, RawText.ofLatin1(key), RawText.ofLatin1(name), true, line));
            } else if (!range.matches() && !part.contains(":") && !part.startsWith("gap(")) {
                throw input.error(
                        line,
                        "has a location that repm cannot read, "
                                + RawText.ofLatin1(part).shown() + "; correct or remove it");
            }
        }
        key = "";
        name = "";
        location.setLength(0);
    }
}
