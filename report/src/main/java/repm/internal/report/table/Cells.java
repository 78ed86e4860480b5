package repm.internal.report.table;

import java.util.List;

/** The text of a table's cells, as repm writes it and as spreadsheets hand it back. */
public final class Cells {
    private Cells() {}

    /** Returns whether a spreadsheet would run a text as a formula, or it looks like such a text once guarded. */
    public static boolean needsGuard(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) == '\'') {
            at++;
        }
        return at < text.length() && "=+-@\t\r".indexOf(text.charAt(at)) >= 0;
    }

    static String unguard(String text) {
        return text.startsWith("'") && needsGuard(text) ? text.substring(1) : text;
    }

    /**
     * Splits a line into a list.
     *
     * @param quoted whether a leading quote always opens a quoted cell; otherwise only where a spreadsheet would quote,
     *     since a name in TSV may really start with one
     */
    public static void split(String line, char separator, boolean quoted, List<String> cells) {
        cells.clear();
        for (int start = 0, end; start <= line.length(); start = end + 1) {
            end = line.startsWith("\"", start) ? quotedEnd(line, start, separator) : -1;
            String inner = end < 0 ? "" : line.substring(start + 1, end - 1);
            if (end >= 0 && (quoted || inner.contains("\"") || inner.contains(",") || inner.contains(";"))) {
                cells.add(inner.replace("\"\"", "\""));
            } else {
                end = line.indexOf(separator, start);
                end = end < 0 ? line.length() : end;
                cells.add(line.substring(start, end));
            }
        }
    }

    /** Returns the index after the closing quote of a well-formed quoted cell, or -1. */
    private static int quotedEnd(String line, int start, char separator) {
        int quote = line.indexOf('"', start + 1);
        while (quote >= 0 && line.startsWith("\"", quote + 1)) {
            quote = line.indexOf('"', quote + 2);
        }
        boolean closed = quote >= 0 && (quote + 1 == line.length() || line.charAt(quote + 1) == separator);
        return closed && (separator != '\t' || line.lastIndexOf('\t', quote) < start) ? quote + 1 : -1;
    }

    /** Reads a count or a coordinate, or returns -1. A spreadsheet's {@code 12.0} is 12; its {@code 1.2E+07} is lost. */
    public static long whole(String cell) {
        String text = cell.strip();
        int end = text.endsWith(".0") ? text.length() - 2 : text.length();
        long value = 0;
        for (int i = 0; i < end; i++) {
            char digit = text.charAt(i);
            if (digit < '0' || digit > '9' || end > 15) {
                return -1;
            }
            value = 10 * value + digit - '0';
        }
        return end == 0 ? -1 : value;
    }

    /** Reads a number that is not negative, with a decimal point or comma, or returns NaN. */
    static double decimal(String cell) {
        String text = cell.strip();
        int point = Math.max(text.indexOf('.'), text.indexOf(','));
        if (point < 0) {
            return whole(text) < 0 ? Double.NaN : whole(text);
        }
        String fraction = text.substring(point + 1, Math.min(text.length(), point + 13));
        long units = whole(text.substring(0, point));
        long parts = whole(fraction);
        return units < 0 || parts < 0 ? Double.NaN : units + parts / Math.pow(10, fraction.length());
    }

    /** Returns the decimal logarithm of a number such as {@code 2.5e-9000}, which no double could hold, or NaN. */
    public static double logarithm(String cell) {
        String text = cell.strip();
        int e = Math.max(text.indexOf('e'), text.indexOf('E'));
        if (e < 0) {
            boolean plain = text.length() < 400 && text.matches("\\d*[.,]?\\d+");
            return plain ? Math.log10(Double.parseDouble(text.replace(',', '.'))) : Double.NaN;
        }
        boolean negative = text.startsWith("-", e + 1);
        long exponent = whole(text.substring(negative || text.startsWith("+", e + 1) ? e + 2 : e + 1));
        return exponent < 0
                ? Double.NaN
                : Math.log10(decimal(text.substring(0, e))) + (negative ? -exponent : exponent);
    }
}
