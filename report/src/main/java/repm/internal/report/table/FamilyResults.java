package repm.internal.report.table;

import repm.Orientation;
import repm.internal.io.Budget;
import repm.internal.scan.Family;
import repm.internal.scan.FamilySink;
import repm.internal.text.Text;

/** Families, as a row for each copy. A family's first copy and its length identify it and keep its rows together. */
public final class FamilyResults extends Results implements FamilySink {
    private long firstCopy = -1;

    public FamilyResults(Order order, Text text, Budget budget, RowSink sink) {
        super(5, order, text, budget, sink);
    }

    @Override
    public void accept(Family family) {
        long first = Long.MAX_VALUE;
        for (long copy = 0; copy < family.copies(); copy++) {
            first = Math.min(first, family.start(copy));
        }
        synchronized (this) {
            numbers[0] = order.key(family.length(), (double) -family.length());
            numbers[1] = first;
            numbers[2] = family.length();
            numbers[4] = family.copies();
            for (long copy = 0; copy < family.copies(); copy++) {
                numbers[3] = family.start(copy) << 1 | (family.isReverse(copy) ? 1 : 0);
                add();
            }
        }
    }

    @Override
    void describe() {
        if (numbers[1] != firstCopy || numbers[2] != row.length) {
            row.repeat++;
        }
        firstCopy = numbers[1];
        row.length = numbers[2];
        row.copies = (double) numbers[4];
        row.orientation = (numbers[3] & 1) == 0 ? Orientation.F : Orientation.P;
        locator.locate(numbers[3] >>> 1, row.length, row.first);
    }
}
