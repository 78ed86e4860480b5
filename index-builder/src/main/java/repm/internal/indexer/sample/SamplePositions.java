package repm.internal.indexer.sample;

import java.util.Arrays;
import repm.Progress;
import repm.internal.resources.Budget;
import repm.internal.resources.Share;
import repm.internal.resources.Workers;
import repm.internal.spill.LongList;
import repm.internal.text.Text;
import repm.internal.text.TextSweep;

/**
 * Chooses the sample: those synchronizing positions whose context may occur twice.
 *
 * <p>Only a suffix that shares many letters with another ever asks for its next sample position, and the context of that
 * lies within the shared letters. So a position whose context is unique is never asked for, and in a typical genome nine
 * in ten can be dropped. One pass counts the contexts' hashes in a Bloom filter, and a second keeps those counted twice.
 * A false positive keeps all positions of that context or none, so the choice stays consistent.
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
        try (Budget lists = budget.reserve(Share.CANDIDATES);
                Budget filter = budget.reserve(Share.BLOOM_FILTER)) {
            LongList[] found = new LongList[slices];
            Arrays.setAll(found, slice -> new LongList(lists.part(slices)));
            progress.begin("sampling", text.layout().letters());
            Workers.run(
                    slices,
                    slices,
                    slice -> new SyncScanner(TextSweep.ofSlice(text, slice, slices), depth, found[slice])
                            .scan(progress));
            long candidates = 0;
            for (LongList list : found) {
                candidates += list.size() / 2;
            }
            return new SamplePositions(candidates, filter).repeated(found, budget.reserve(Share.CHOSEN));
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
