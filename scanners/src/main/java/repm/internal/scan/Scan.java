package repm.internal.scan;

import java.util.function.Function;
import repm.Orientation;
import repm.Progress;
import repm.internal.index.Index;
import repm.internal.resources.Budget;
import repm.internal.resources.Share;
import repm.internal.resources.Workers;
import repm.internal.store.Words;
import repm.internal.text.Layout;
import repm.internal.text.Text;

/**
 * An index with the means to scan it.
 *
 * @param budget the scanner's share; with one thread, results come in a fixed order
 */
public record Scan(Index index, Budget budget, Progress progress) implements AutoCloseable {
    /** Threads take about 18 MiB of cells at a time, so that the file is still read nearly in order. */
    private static final int BLOCKS_PER_TASK = 128;

    public Text text() {
        return index.text();
    }

    public Layout layout() {
        return index.layout();
    }

    /** Returns a scan within a share of this one's budget. Closing it gives that back. */
    public Scan reserve(Share share) {
        return new Scan(index, budget.reserve(share), progress);
    }

    @Override
    public void close() {
        budget.close();
    }

    /**
     * Visits, in one pass over the SLB file, every interval of at least a length.
     *
     * @param last the orientation of the last segment of the text whose suffixes count
     * @param visitors makes one thread's visitor, given its budget
     */
    public void traverse(long minLength, Orientation last, Function<Budget, IntervalVisitor> visitors) {
        int blocks = index.blocks().count();
        int perTask = (int) Math.min(BLOCKS_PER_TASK, Math.max(1, blocks / (8L * budget.workers())));
        progress.begin("scanning", blocks);
        Workers.run(budget.workers(), (int) Words.ceilDiv(blocks, perTask), budget, own -> new Workers.Worker() {
            private final ClusterCursor clusters =
                    new ClusterCursor(index, minLength, layout().segment(last).end());
            private final Interval interval = new Interval(own.reserve(Share.INTERVALS));
            private final IntervalVisitor visitor = visitors.apply(own.reserve(Share.VISITOR));

            @Override
            public void run(int task) {
                int end = Math.min(blocks, (task + 1) * perTask);
                clusters.start(task * perTask, end);
                interval.traverse(visitor.filter(clusters), visitor);
                progress.advance(end - task * perTask);
            }

            @Override
            public void close() {
                try (clusters) {
                    visitor.close();
                }
            }
        });
    }
}
