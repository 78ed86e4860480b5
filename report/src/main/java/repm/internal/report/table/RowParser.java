package repm.internal.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import repm.Orientation;
import repm.internal.input.Input;
import repm.internal.scan.Match;

/** Reads the lines of a TSV or CSV table by the names in its header, so columns may have been moved or added. */
final class RowParser {
    private static final List<Orientation> ORIENTATIONS = List.of(Orientation.values());

    private final Input input;
    private final char separator;
    private final boolean quoted;
    private final int width;
    private final Schema schema;
    private final List<Column> columns;
    private final int[] places;
    private final List<Integer> extraPlaces = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private boolean knownOrientation;

    /** Reads a header. Where it does not show the place of the genome columns, {@code twoGenomes} decides. */
    RowParser(Input input, String header, long line, boolean twoGenomes) {
        this.input = input;
        separator = header.contains("\t") ? '\t' : header.contains(",") ? ',' : ';';
        quoted = separator != '\t' || header.startsWith("\"");
        Cells.split(header, separator, quoted, cells);
        while (cells.size() > 1 && cells.get(cells.size() - 1).isBlank()) {
            cells.remove(cells.size() - 1);
        }
        width = cells.size();
        List<String> names = cells.stream()
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .toList();
        TableKind kind = Stream.of(TableKind.values())
                .filter(candidate -> candidate.columns().stream().allMatch(column -> names.contains(column.heading())))
                .findFirst()
                .orElseThrow(() -> input.error(
                        line,
                        "is not the header of a repm table; give one written as tsv or csv, with all its columns"));
        boolean namesGenomes = kind.isPaired() && names.contains("genome1") && names.contains("genome2");
        columns = new Schema(kind, namesGenomes ? Schema.Genomes.BEFORE_EXTRAS : Schema.Genomes.NOWHERE, List.of())
                .leading();
        places = columns.stream()
                .mapToInt(column -> names.indexOf(column.heading()))
                .toArray();
        for (Column column : columns) {
            if (names.indexOf(column.heading()) != names.lastIndexOf(column.heading())) {
                throw input.error(line, "has two columns named " + column.heading() + "; remove one");
            }
        }
        if (kind == TableKind.MATCHES && names.contains(Column.DISTANCE.heading())) {
            throw input.error(line, "has a distance column but lacks identity or evalue; restore them");
        }
        List<Extra> extras = extras();
        boolean last = extras.isEmpty()
                ? twoGenomes || kind == TableKind.MATCHES
                : extraPlaces.get(0) < names.indexOf("genome1");
        schema = new Schema(
                kind,
                !namesGenomes ? Schema.Genomes.NOWHERE : last ? Schema.Genomes.LAST : Schema.Genomes.BEFORE_EXTRAS,
                extras);
    }

    private List<Extra> extras() {
        Set<Integer> standard = IntStream.of(places).boxed().collect(Collectors.toSet());
        List<Extra> extras = new ArrayList<>();
        for (int place = 0; place < width; place++) {
            if (!standard.contains(place)) {
                int extra = extras.size();
                extraPlaces.add(place);
                extras.add(new Extra(text(place), (row, out) -> out.accept(row.extras.get(extra))));
            }
        }
        return extras;
    }

    Schema schema() {
        return schema;
    }

    /** Returns whether a line names one of the columns that every table has. */
    static boolean mayBeHeader(String line) {
        return Pattern.compile("(?i)(^|[\t,;])[ \"]*(start1?|end1?)[ \"]*([\t,;]|$)")
                .matcher(line)
                .find();
    }

    /** Returns whether a line has nothing in any cell, as spreadsheets leave at the end. */
    static boolean isBlank(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (" \t,;\"\u001a".indexOf(line.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    void parse(String line, long number, Row row) {
        Cells.split(line, separator, quoted, cells);
        for (int place = width; place < cells.size(); place++) {
            if (!cells.get(place).isBlank()) {
                throw input.error(number, "has more cells than the header's " + width + "; remove them");
            }
        }
        for (int i = 0; i < places.length; i++) {
            if (places[i] >= cells.size()) {
                throw input.error(
                        number,
                        "has no " + columns.get(i).heading() + "; the table may be truncated, so write it again");
            }
            store(columns.get(i), places[i], row);
            if (!isSound(columns.get(i), row)) {
                throw input.error(
                        number,
                        "has " + Input.shown(cells.get(places[i])) + " as its "
                                + columns.get(i).heading() + "; correct it, or write the table again");
            }
        }
        row.extras.clear();
        for (int place : extraPlaces) {
            row.extras.add(place < cells.size() ? text(place) : "");
        }
        if (schema.kind() == TableKind.TANDEMS) {
            // Copies follow from the rest, which a spreadsheet cannot have rounded or regrouped unnoticed.
            row.length = row.first.length();
            row.copies = row.length / (double) row.period;
        } else if (schema.kind().isPaired()) {
            row.copies = 2;
            // The cell has two decimals, which would let a repeat of 25,000 with one error pass for exact.
            row.identity = Match.identity(row.first.length(), row.second.length(), row.distance);
        }
        if (!addsUp(row)) {
            throw input.error(
                    number, "has coordinates that do not fit its length; correct it, or write the table again");
        }
    }

    private boolean addsUp(Row row) {
        boolean paired = schema.kind().isPaired();
        return row.length > 0
                && row.length == (paired ? Math.min(row.first.length(), row.second.length()) : row.first.length())
                && row.distance <= Math.max(row.first.length(), row.second.length())
                && (!paired || Math.abs(row.first.length() - row.second.length()) <= row.distance)
                && row.period <= row.length;
    }

    private String text(int place) {
        return separator == '\t' ? cells.get(place) : Cells.unguard(cells.get(place));
    }

    /** A cell that makes no sense is stored as a value that {@link #isSound} refuses. */
    private void store(Column column, int place, Row row) {
        String cell = cells.get(place);
        switch (column) {
            case REPEAT -> row.repeat = Cells.whole(cell);
            case LENGTH -> row.length = Cells.whole(cell);
            case COPIES -> row.copies = schema.kind() == TableKind.TANDEMS ? 0 : (double) Cells.whole(cell);
            case GENOME, GENOME1 -> row.first.genome = text(place).trim();
            case GENOME2 -> row.second.genome = text(place).trim();
            case SEQ, SEQ1 -> row.first.seq = text(place).trim();
            case SEQ2 -> row.second.seq = text(place).trim();
            case START, START1 -> row.first.start = Cells.whole(cell);
            case END, END1 -> row.first.end = Cells.whole(cell);
            case START2 -> row.second.start = Cells.whole(cell);
            case END2 -> row.second.end = Cells.whole(cell);
            case STRAND -> storeOrientation("+-", Cells.unguard(cell.strip()), row);
            case ORIENTATION -> storeOrientation("FPRC", cell.strip().toUpperCase(Locale.ROOT), row);
            case DISTANCE -> row.distance = Cells.whole(cell);
            case IDENTITY -> row.identity = Cells.decimal(cell);
            case EVALUE -> row.evalue = Cells.logarithm(cell);
            case PERIOD -> row.period = Cells.whole(cell);
        }
    }

    private boolean isSound(Column column, Row row) {
        return switch (column) {
            case REPEAT -> row.repeat >= 0;
            case LENGTH -> row.length > 0;
            case COPIES -> row.copies >= 1 || schema.kind() == TableKind.TANDEMS;
            case GENOME, GENOME1 -> isName(row.first.genome, ' ');
            case GENOME2 -> isName(row.second.genome, ' ');
            case SEQ, SEQ1 -> isName(row.first.seq, '!');
            case SEQ2 -> isName(row.second.seq, '!');
            case START, START1 -> row.first.start > 0;
            case END, END1 -> row.first.end > 0;
            case START2 -> row.second.start > 0;
            case END2 -> row.second.end > 0;
            case STRAND, ORIENTATION -> knownOrientation;
            case DISTANCE -> row.distance >= 0;
            case IDENTITY -> row.identity <= 100;
            case EVALUE -> !Double.isNaN(row.evalue);
            case PERIOD -> row.period > 0;
        };
    }

    private static boolean isName(String name, char least) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) < least) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    private void storeOrientation(String symbols, String cell, Row row) {
        int index = cell.length() == 1 ? symbols.indexOf(cell) : -1;
        knownOrientation = index >= 0;
        row.orientation = ORIENTATIONS.get(Math.max(0, index));
    }
}
