package repm.internal.indexer.sort;

import repm.internal.indexer.sample.Sample;
import repm.internal.text.TextSweep;

/** Picks the suffixes of the sample. None of them is near a wildcard. */
final class SamplePicker implements Picker {
    private final Sample.Cursor next;

    SamplePicker(Sample sample) {
        next = sample.new Cursor();
    }

    /** Returns the first sample position after a position. */
    private long after(long position) {
        return next.moveAfter(position) ? next.entry() >>> 1 : Long.MAX_VALUE;
    }

    @Override
    public void count(TextSweep sweep, long to, int shift, int[] counts) {
        for (long position = after(sweep.from() - 1); position < to; position = after(position)) {
            counts[(int) (sweep.word(position) >>> shift)]++;
        }
    }

    @Override
    public int pick(TextSweep sweep, long from, int count, long low, long high, int[] offsets) {
        int found = 0;
        for (long position = after(from - 1); position < from + count; position = after(position)) {
            offsets[found++] = (int) (position - from);
        }
        return found;
    }
}
