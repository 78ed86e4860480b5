package repm.internal.build.sample;

import java.util.Arrays;
import repm.internal.io.Budget;
import repm.internal.io.LongList;
import repm.internal.io.Progress;
import repm.internal.io.Workers;
import repm.internal.text.Text;
import repm.internal.text.TextSweep;

/**
 * Chooses the sample: those synchronizing positions whose context may occur twice. Only a suffix that shares many letters
 * with another ever asks for its next sample position, so in a typical genome nine in ten can be dropped.
 */
public final class SamplePositions {
    private static final int BUFFER = 4096;

    /**
     * A blocked Bloom filter that counts to two. It errs only towards keeping a position.
     *
     * <pre>
     * word | seen twice, 32 bits | seen once, 32 bits |
     * </pre>
     */
    private final long[] filter;

    private SamplePositions(long candidates, Budget budget) {
        filter = new long[budget.count(8, 1, (int) Math.min(1 << 30, candidates / 2 + 1))];
    }

    /** Returns the entries of the sample (see {@link Depth#distanceKey}) in text order. */
    public static LongList choose(Text text, Depth depth, Budget budget, Progress progress) {
        int slices = budget.workers();
        LongList[] found = new LongList[slices];
        Arrays.setAll(found, slice -> new LongList(budget.perWorker().share(0.25)));
        try {
            progress.begin("sampling", text.layout().letters());
            Workers.run(
                    slices,
                    slices,
                    () -> slice -> new SyncScanner(TextSweep.ofSlice(text, slice, slices), depth, found[slice])
                            .scan(progress));
            long candidates = 0;
            for (LongList list : found) {
                candidates += list.size() / 2;
            }
            return new SamplePositions(candidates, budget.share(0.6)).repeated(found, budget.share(0.1));
        } finally {
            for (LongList list : found) {
                list.close();
            }
        }
    }

    private LongList repeated(LongList[] found, Budget budget) {
        long[] pairs = new long[BUFFER];
        for (LongList list : found) {
            for (long first = 0; first < list.size(); first += BUFFER) {
                countContexts(pairs, list.read(first, pairs));
            }
        }
        LongList kept = new LongList(budget);
        for (LongList list : found) {
            for (long first = 0; first < list.size(); first += BUFFER) {
                keepRepeated(pairs, list.read(first, pairs), kept);
            }
        }
        return kept;
    }

    private void countContexts(long[] pairs, int count) {
        for (int i = 1; i < count; i += 2) {
            int slot = slot(pairs[i]);
            long mask = mask(pairs[i]);
            filter[slot] |= (filter[slot] & mask) == mask ? mask << 32 : mask;
        }
    }

    private void keepRepeated(long[] pairs, int count, LongList kept) {
        for (int i = 1; i < count; i += 2) {
            long mask = mask(pairs[i]);
            if (pairs[i] == SyncScanner.RUN_END || (filter[slot(pairs[i])] >>> 32 & mask) == mask) {
                kept.add(pairs[i - 1]);
            }
        }
    }

    private int slot(long hash) {
        return (int) (((hash >>> 32) * filter.length) >>> 32);
    }

    private static long mask(long hash) {
        return 1L << (hash & 31) | 1L << (hash >>> 5 & 31) | 1L << (hash >>> 10 & 31);
    }
}
