package repm.internal.report.table;

import repm.internal.io.Budget;
import repm.internal.scan.TandemSink;
import repm.internal.text.Text;

/** Tandem repeats and arrays, a row each. */
public final class TandemResults extends Results implements TandemSink {
    public TandemResults(Order order, Text text, Budget budget, RowSink sink) {
        super(4, order, text, budget, sink);
    }

    @Override
    public synchronized void accept(long start, long length, long period) {
        numbers[0] = order.key(length, (double) -length);
        numbers[1] = start;
        numbers[2] = length;
        numbers[3] = period;
        add();
    }

    @Override
    void describe() {
        row.repeat++;
        row.length = numbers[2];
        row.period = numbers[3];
        row.copies = row.length / (double) row.period;
        locator.locate(numbers[1], row.length, row.first);
    }
}
