package repm.internal.report.table;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import repm.RepmException;
import repm.internal.input.Input;
import repm.internal.input.Source;
import repm.internal.io.Budget;
import repm.internal.io.Progress;
import repm.internal.scan.Significance;
import repm.internal.text.Text;

/** Streams the rows of a table that repm wrote as TSV or CSV, also after a trip through a spreadsheet. */
public final class TableReader implements AutoCloseable {
    private static final int MAX_TITLE_LINES = 10;

    private final Input input;
    private final int longestLine;
    private final RowParser parser;
    private final @Nullable RecordFinder finder;
    private final @Nullable Significance significance;
    private final Row row = new Row();
    private String line = "";
    private long lineNumber;
    private long rows;

    /** Opens a table. With a text, every place is looked up in it and checked. */
    public TableReader(Source source, @Nullable Text text, Budget budget, Progress progress) {
        progress.begin("reading the table", source.size());
        input = new Input(source, budget, progress);
        // A line is copied a few times on its way to cells.
        longestLine = budget.count(3, Input.MAX_LINE, 1 << 30);
        try {
            if (!nextLine()) {
                throw new RepmException(source + " is empty; give a table that repm wrote.");
            }
            skipTitle(progress);
            parser = new RowParser(input, line, lineNumber);
            finder = text == null ? null : new RecordFinder(text, budget);
            significance = text == null || kind() != TableKind.MATCHES ? null : new Significance(text.layout(), false);
        } catch (RuntimeException e) {
            input.close();
            throw e;
        }
    }

    /** Moves past a title, or Excel's hint of the separator. Without a header soon after, the first line is blamed. */
    private void skipTitle(Progress progress) {
        String first = line;
        long firstNumber = lineNumber;
        for (int skipped = 0; !RowParser.mayBeHeader(line); skipped++) {
            if (skipped == MAX_TITLE_LINES || !nextLine()) {
                line = first;
                lineNumber = firstNumber;
                return;
            }
        }
        if (lineNumber > firstNumber && !first.startsWith("sep=")) {
            progress.warn(input.source() + " has its header in line " + lineNumber + "; what stands above is ignored.");
        }
    }

    public Schema schema() {
        return parser.schema();
    }

    public TableKind kind() {
        return schema().kind();
    }

    /** Returns whether rows have E-values, from the table or from the genomes. */
    public boolean hasEvalues() {
        return kind() == TableKind.SCORED || significance != null;
    }

    public Optional<RecordFinder> finder() {
        return Optional.ofNullable(finder);
    }

    private boolean nextLine() {
        while (input.peek() >= 0) {
            lineNumber = input.line();
            line = input.readLine(longestLine, "raise --memory, or write the table without --show-sequence");
            if (!RowParser.isBlank(line)) {
                return true;
            }
        }
        return false;
    }

    public boolean next() {
        boolean more = nextLine();
        if (more) {
            parse(line, ++rows, row);
        }
        return more;
    }

    public Row row() {
        return row;
    }

    /** Returns the text of the current row, which {@link #parse} can read again. */
    public String line() {
        return line;
    }

    /** Returns how many rows have been read. */
    public long rows() {
        return rows;
    }

    /** Fills a row from a line. Unless the table numbers its repeats, the repeat gets the given number. */
    public void parse(String text, long number, Row target) {
        target.repeat = number;
        parser.parse(text, lineNumber, target);
        List<Place> places = target.places(kind());
        for (int copy = 0; finder != null && copy < places.size(); copy++) {
            String fault = finder.resolve(places.get(copy), kind().isPaired() && !schema().namesGenomes() ? copy : -1);
            if (!fault.isEmpty()) {
                throw error(fault);
            }
        }
        if (significance != null) {
            target.evalue = significance.of(target.length, 0);
        }
    }

    /** Describes a fault of the current row. */
    public RepmException error(String what) {
        return input.error(lineNumber, what);
    }

    @Override
    public void close() {
        try (finder) {
            input.close();
        }
    }
}
