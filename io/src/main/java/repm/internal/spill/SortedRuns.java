package repm.internal.spill;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import repm.internal.resources.Budget;
import repm.internal.store.DiskFile;
import repm.internal.store.Failures;
import repm.internal.store.Words;

/** Sorted runs of rows, end to end in one scratch file. */
final class SortedRuns implements AutoCloseable {
    private static final int ROWS_PER_WRITE = 2048;

    private final int width;
    private final int keys;
    private final DiskFile file;
    private final long[] pending;
    private final List<Long> bounds = new ArrayList<>(List.of(0L));
    private final List<Long> checksums = new ArrayList<>();
    private long checksum;
    private int pendingWords;
    private long words;

    SortedRuns(int width, int keys, Path tempDir) {
        this.keys = keys;
        this.width = width;
        file = DiskFile.scratch(tempDir);
        pending = new long[width * ROWS_PER_WRITE];
    }

    int count() {
        return bounds.size() - 1;
    }

    void write(RowBuffer sorted) {
        for (int rank = 0; rank < sorted.size(); rank++) {
            sorted.copy(rank, pending, pendingWords);
            acceptRow();
        }
        endRun();
    }

    /** Returns a new file in which every {@code fanIn} runs of this one have become one. */
    SortedRuns mergeGroups(int fanIn, Budget budget) {
        SortedRuns longer = new SortedRuns(width, keys, budget.tempDir());
        for (int first = 0; first < count(); first += fanIn) {
            Merge merge = merge(first, Math.min(count(), first + fanIn), budget);
            while (merge.next(longer.pending, longer.pendingWords)) {
                longer.acceptRow();
            }
            longer.endRun();
        }
        return longer;
    }

    Merge merge(int from, int to, Budget budget) {
        int rows = budget.count(8L * width * (to - from), 4, 1 << 16);
        Run[] runs = new Run[to - from];
        Arrays.setAll(
                runs, i -> new Run(bounds.get(from + i), bounds.get(from + i + 1), checksums.get(from + i), rows));
        return new Merge(runs);
    }

    private void acceptRow() {
        pendingWords += width;
        if (pendingWords == pending.length) {
            flush();
        }
    }

    private void endRun() {
        flush();
        bounds.add(words);
        checksums.add(checksum);
        checksum = 0;
    }

    private void flush() {
        file.write(8 * words, pending, 0, pendingWords);
        checksum = Words.checksum(checksum, pending, pendingWords);
        words += pendingWords;
        pendingWords = 0;
    }

    @Override
    public void close() {
        file.close();
    }

    /** A reading position in a run, which is never empty. */
    private final class Run {
        private final long[] rows;
        private final long end;
        private final long expected;
        private long actual;
        private long unread;
        private int at;
        private int limit;

        Run(long start, long end, long expected, int bufferRows) {
            this.expected = expected;
            this.end = end;
            unread = start;
            rows = new long[(int) Math.min(end - start, (long) bufferRows * width)];
            advance();
        }

        boolean advance() {
            at += width;
            if (at >= limit) {
                at = 0;
                limit = (int) Math.min(rows.length, end - unread);
                file.read(8 * unread, rows, 0, limit);
                unread += limit;
                actual = Words.checksum(actual, rows, limit);
                if (unread == end && actual != expected) {
                    throw Failures.lostScratch(file.path());
                }
            }
            return limit > 0;
        }

        boolean precedes(Run other) {
            int column = 0;
            while (column < keys - 1 && rows[at + column] == other.rows[other.at + column]) {
                column++;
            }
            return rows[at + column] < other.rows[other.at + column];
        }
    }

    /** A binary heap of runs, by their current rows. */
    final class Merge {
        private final Run[] heap;
        private int size;

        private Merge(Run[] runs) {
            heap = runs;
            size = runs.length;
            for (int i = size / 2; i >= 0; i--) {
                sink(i);
            }
        }

        boolean next(long[] target, int at) {
            if (size == 0) {
                return false;
            }
            Run first = heap[0];
            for (int column = 0; column < width; column++) {
                target[at + column] = first.rows[first.at + column];
            }
            if (!first.advance()) {
                heap[0] = heap[--size];
            }
            sink(0);
            return true;
        }

        private void sink(int start) {
            Run run = heap[start];
            int slot = start;
            for (int child; (child = 2 * slot + 1) < size; slot = child) {
                if (child + 1 < size && heap[child + 1].precedes(heap[child])) {
                    child++;
                }
                if (!heap[child].precedes(run)) {
                    break;
                }
                heap[slot] = heap[child];
            }
            heap[slot] = run;
        }
    }
}
