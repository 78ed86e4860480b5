package repm.internal.report.view;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import repm.internal.text.Layout;
import repm.internal.text.Records;

/**
 * A range of the text laid along a line.
 *
 * @param marks its longest records, in order
 */
record Axis(String name, long start, long length, List<Mark> marks) {
    /** More borders than this would blacken a plot. */
    private static final int MAX_MARKS = 300;

    /** A record, placed from the start of the axis. */
    record Mark(String name, long start, long length) {}

    /** Returns the axis of genomes {@code [first, end)}. */
    static Axis of(Layout layout, Records records, int first, int end, LongFunction<String> names) {
        List<Layout.Genome> genomes = layout.genomes().subList(first, end);
        Layout.Genome last = genomes.get(genomes.size() - 1);
        long start = genomes.get(0).start();
        PriorityQueue<long[]> longest = new PriorityQueue<>(Arrays::compare);
        for (long record = genomes.get(0).firstRecord(); record < last.endRecord(); record++) {
            longest.add(new long[] {records.length(record), -record});
            if (longest.size() > MAX_MARKS) {
                longest.remove();
            }
        }
        List<Mark> marks = longest.stream()
                .map(entry -> -entry[1])
                .sorted()
                .map(record -> new Mark(
                        Picture.shortened(names.apply(record), 200),
                        records.start(record) - start,
                        records.length(record)))
                .toList();
        String name = genomes.size() > 4
                ? genomes.size() + " genomes"
                : genomes.stream().map(Layout.Genome::name).collect(Collectors.joining(", "));
        return new Axis(name, start, Math.max(1, last.end() - start), marks);
    }

    /** Returns how far along the axis a position of the text is, from 0 to 1. */
    double fraction(long position) {
        return (position - start) / (double) length;
    }
}
