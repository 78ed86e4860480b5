package repm.internal.spill;

import java.util.List;

/** Merges sorted runs of rows, through a binary heap of the runs by their current rows. */
final class RunMerge {
    /** A reading position in a run, which is never empty. */
    abstract static class Run {
        private final long[] rows;
        private int at;
        private int limit;

        Run(int bufferWords) {
            rows = new long[bufferWords];
        }

        /** Puts the next rows at the start of an array, and returns how many longs they take. */
        abstract int refill(long[] rows);
    }

    private final int width;
    private final int keys;
    private final Run[] heap;
    private int size;

    RunMerge(int width, int keys, List<Run> runs) {
        this.width = width;
        this.keys = keys;
        heap = runs.toArray(new Run[0]);
        size = heap.length;
        for (Run run : heap) {
            run.limit = run.refill(run.rows);
        }
        for (int i = size / 2 - 1; i >= 0; i--) {
            sink(i);
        }
    }

    /** Fills an array with the next rows as far as there are any, and returns how many longs they take. */
    int fill(long[] target) {
        int filled = 0;
        while (size > 0 && filled + width <= target.length) {
            Run first = heap[0];
            int count = size > 1 ? width : Math.min(first.limit - first.at, (target.length - filled) / width * width);
            System.arraycopy(first.rows, first.at, target, filled, count);
            filled += count;
            first.at += count;
            if (first.at == first.limit) {
                first.at = 0;
                first.limit = first.refill(first.rows);
                heap[0] = first.limit > 0 ? first : heap[--size];
            }
            sink(0);
        }
        return filled;
    }

    private boolean precedes(Run run, Run other) {
        int column = 0;
        while (column < keys - 1 && run.rows[run.at + column] == other.rows[other.at + column]) {
            column++;
        }
        return run.rows[run.at + column] < other.rows[other.at + column];
    }

    private void sink(int start) {
        Run run = heap[start];
        int slot = start;
        for (int child; (child = 2 * slot + 1) < size; slot = child) {
            if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
                child++;
            }
            if (!precedes(heap[child], run)) {
                break;
            }
            heap[slot] = heap[child];
        }
        heap[slot] = run;
    }
}
