package repm.internal.report.table;

import repm.internal.input.Input;
import repm.internal.input.Source;
import repm.internal.io.Budget;
import repm.internal.io.LineSpool;
import repm.internal.io.Progress;

/** The lines of a table that are not blank, with a way to look ahead through all of them. */
final class TableLines implements AutoCloseable {
    private static final String PHASE = "reading the table";

    private final Source source;
    private final Budget budget;
    private final Progress progress;

    private Input input;
    private String line = "";
    private long number;

    /** What has been read ahead of a pipe: each line's number, then the line. */
    private final LineSpool ahead;

    private long aheadAt;

    TableLines(Source source, Budget budget, Progress progress) {
        this.source = source;
        this.budget = budget;
        this.progress = progress;
        input = open();
        ahead = new LineSpool(budget.share(0.02));
    }

    private Input open() {
        progress.begin(PHASE, source.size());
        return new Input(source, budget.share(0.98), progress);
    }

    Input input() {
        return input;
    }

    String line() {
        return line;
    }

    long number() {
        return number;
    }

    boolean next() {
        if (aheadAt < ahead.end()) {
            number = Long.parseLong(ahead.get(aheadAt));
            line = ahead.get(ahead.after(aheadAt));
            aheadAt = ahead.after(ahead.after(aheadAt));
            return true;
        }
        return read();
    }

    private boolean read() {
        while (input.peek() >= 0) {
            number = input.line();
            // A line has what the archive's window leaves, and is copied three times on its way to cells.
            int longest = (int) Math.max(
                    Input.MAX_LINE,
                    Math.min(1 << 30, (budget.bytes() - budget.bytes() / 50 - input.windowBytes()) / 3));
            line = input.readLine(longest, "raise --memory, or write the table without --show-sequence");
            if (!RowParser.isBlank(line)) {
                return true;
            }
        }
        return false;
    }

    /** Moves to each later line in turn, and then back. A file is read again, and a pipe is set aside. */
    void lookAhead(Runnable atEachLine) {
        String current = line;
        long currentNumber = number;
        long currentAhead = aheadAt;
        while (aheadAt < ahead.end() && next()) {
            atEachLine.run();
        }
        boolean rereadable = source.isFile();
        while (read()) {
            atEachLine.run();
            if (!rereadable) {
                ahead.add(Long.toString(number));
                ahead.add(line);
            }
        }
        if (rereadable) {
            input.close();
            input = open();
            while (input.line() <= currentNumber) {
                input.skipLine();
            }
        }
        line = current;
        number = currentNumber;
        aheadAt = currentAhead;
    }

    @Override
    public void close() {
        try (ahead) {
            input.close();
        }
    }
}
