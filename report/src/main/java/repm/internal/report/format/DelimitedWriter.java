package repm.internal.report.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import repm.internal.io.TextOut;
import repm.internal.report.table.Cells;
import repm.internal.report.table.Column;
import repm.internal.report.table.Extra;
import repm.internal.report.table.Row;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.Schema;

/** Writes TSV, or CSV for spreadsheets: quoted as in RFC 4180, with an apostrophe before what could pass for a formula. */
final class DelimitedWriter implements RowSink {
    private final Column[] columns;
    private final Column[] trailing;
    private final List<Extra> extras;
    private final boolean csv;
    private final char separator;
    private final TextOut out;
    private final Consumer<String> piece = this::addPiece;
    private boolean firstPiece;

    DelimitedWriter(Schema schema, boolean csv, TextOut out) {
        this.csv = csv;
        this.out = out;
        columns = schema.leading().toArray(new Column[0]);
        trailing = schema.trailing().toArray(new Column[0]);
        extras = schema.extras();
        separator = csv ? ',' : '\t';
        List<String> headings = new ArrayList<>();
        schema.leading().forEach(column -> headings.add(column.heading()));
        extras.forEach(extra -> headings.add(extra.name()));
        schema.trailing().forEach(column -> headings.add(column.heading()));
        for (int i = 0; i < headings.size(); i++) {
            addText(headings.get(i));
            out.add(i + 1 < headings.size() ? separator : '\n');
        }
    }

    @Override
    public void accept(Row row) {
        for (int i = 0; i < columns.length; i++) {
            if (i > 0) {
                out.add(separator);
            }
            addCell(columns[i], row);
        }
        for (Extra extra : extras) {
            // A cell that comes in pieces cannot be looked through first, so CSV always quotes it.
            out.add(separator).add(csv ? "\"" : "");
            firstPiece = true;
            extra.value().accept(row, piece);
            out.add(csv ? "\"" : "");
        }
        for (Column column : trailing) {
            out.add(separator);
            addCell(column, row);
        }
        out.add('\n');
    }

    private void addCell(Column column, Row row) {
        switch (column) {
            case REPEAT -> out.add(row.repeat);
            case LENGTH -> out.add(row.length);
            case COPIES -> addCopies(row.copies, out);
            case GENOME, GENOME1 -> addText(row.first.genome);
            case GENOME2 -> addText(row.second.genome);
            case SEQ, SEQ1 -> addText(row.first.seq);
            case START, START1 -> out.add(row.first.start);
            case END, END1 -> out.add(row.first.end);
            case STRAND -> out.add(row.strand());
            case SEQ2 -> addText(row.second.seq);
            case START2 -> out.add(row.second.start);
            case END2 -> out.add(row.second.end);
            case ORIENTATION -> out.add(row.orientation.name());
            case DISTANCE -> out.add(row.distance);
            case IDENTITY -> out.addPercent(row.identity);
            case EVALUE -> out.addPowerOfTen(row.evalue);
            case PERIOD -> out.add(row.period);
        }
    }

    static void addCopies(double copies, TextOut out) {
        if (copies == Math.rint(copies)) {
            out.add((long) copies);
        } else {
            // Rounding up would claim a copy that is not whole.
            out.addFixed(Math.min(copies, Math.floor(copies) + 0.99));
        }
    }

    private void addText(String text) {
        String quote = csv && (text.indexOf(',') >= 0 || text.indexOf('"') >= 0 || text.indexOf(';') >= 0) ? "\"" : "";
        firstPiece = true;
        out.add(quote);
        addPiece(text);
        out.add(quote);
    }

    private void addPiece(String text) {
        if (csv) {
            out.add(firstPiece && Cells.needsGuard(text) ? "'" : "").add(text.replace("\"", "\"\""));
        } else { // A quoted cell of CSV may have brought a tab in.
            out.add(text.replace('\t', ' '));
        }
        firstPiece = false;
    }
}
