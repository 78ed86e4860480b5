package repm.internal.scan.family;

import repm.Orientation;
import repm.internal.scan.Family;
import repm.internal.scan.FamilySink;
import repm.internal.scan.Interval;
import repm.internal.text.Layout;

/** An interval seen as a family, with copies in the reverse complement mapped back to the forward strand. */
final class IntervalFamily implements Family {
    private final Interval interval;
    private final Layout.Segment lastStrand;

    /** Views an interval over the forward strand and, if {@code lastStrand} is P, the reverse complement. */
    IntervalFamily(Interval interval, Layout.Segment lastStrand) {
        this.interval = interval;
        this.lastStrand = lastStrand;
    }

    static Layout.Segment lastStrand(Layout layout, boolean bothStrands) {
        return layout.segment(bothStrands ? Orientation.P : Orientation.F);
    }

    @Override
    public long length() {
        return interval.length();
    }

    @Override
    public long copies() {
        return interval.size();
    }

    @Override
    public long start(long copy) {
        long position = interval.position(interval.from() + copy);
        return position < lastStrand.start() ? position : lastStrand.toForward(position, length());
    }

    @Override
    public boolean isReverse(long copy) {
        return lastStrand.orientation() == Orientation.P
                && interval.position(interval.from() + copy) >= lastStrand.start();
    }

    /** Passes the family on unless its mirror image stands for it: of the two, the one whose first copy is forward. */
    void report(FamilySink sink) {
        long first = Long.MAX_VALUE;
        for (long copy = 0; lastStrand.orientation() == Orientation.P && copy < copies(); copy++) {
            first = Math.min(first, start(copy) << 1 | (isReverse(copy) ? 1 : 0));
        }
        if (first == Long.MAX_VALUE || (first & 1) == 0) {
            sink.accept(this);
        }
    }
}
