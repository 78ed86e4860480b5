package repm.internal.indexer.sort;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import repm.internal.index.Manifest;
import repm.internal.indexer.sample.Depth;
import repm.internal.resources.Budget;
import repm.internal.store.CheckedFile;
import repm.internal.store.Words;
import repm.internal.text.TextFile;

/**
 * How a text is to be sorted within a budget, as far as its size alone decides.
 *
 * @param resident whether the text stays in memory; if not, each suffix carries its letters through the disk
 */
public record SortPlan(Manifest manifest, Budget budget, boolean resident) {
    /** The part of the budget that text and sample may take together. */
    private static final double RESIDENT_SHARE = 0.75;

    /** The part that the sample may take if the text is on disk, when the sorter needs more. */
    private static final double SAMPLE_ALONE_SHARE = 0.3;

    /** Spilled suffixes of one round take about this much of the size of the SLB file. */
    private static final double SPILL_SHARE = 0.36;

    /** Partitions of this size are sorted within the processor's caches. */
    private static final int CACHE_SIZED = 1 << 16;

    /** Distributing to more piles at once than this is bound by cache misses. */
    private static final int FAN_OUT = 2048;

    public static SortPlan of(Manifest manifest, Budget budget) {
        long bytes = textBytes(manifest);
        // Nearly all of the share could hold the text, but then the sample would rarely fit beside it.
        return new SortPlan(manifest, budget, bytes <= 0.85 * RESIDENT_SHARE * budget.bytes() && bytes < 15L << 30);
    }

    private static long textBytes(Manifest manifest) {
        Map<TextFile, CheckedFile.Identity> files = manifest.text().files();
        return requireNonNull(files.get(TextFile.LETTERS)).bytes()
                + requireNonNull(files.get(TextFile.STRETCHES)).bytes();
    }

    SortPlan onDisk() {
        return new SortPlan(manifest, budget, false);
    }

    /** A deeper comparison needs a sparser sample, but would make a spilled suffix larger. */
    Depth depth() {
        return new Depth(manifest.layout().coding(), resident ? 9 : SnippetCodec.WORDS);
    }

    long residentTextBytes() {
        return resident ? textBytes(manifest) : 0;
    }

    long sampleAllowance() {
        return (long) (budget.bytes() * (resident ? RESIDENT_SHARE : SAMPLE_ALONE_SHARE)) - residentTextBytes();
    }

    /** Returns how many suffixes are spilled at a time. The number of rounds does not grow with the text. */
    long roundCells() {
        return resident
                ? Math.max(1, manifest.cells())
                : (long) (SPILL_SHARE * manifest.slbBytes() / SnippetCodec.RECORD_BYTES) + 1;
    }

    /** Returns the size to aim for, given what one thread can sort in memory and how many piles it can buffer. */
    long partitionCells(int capacity, int piles) {
        long preferred = Math.min(capacity, Math.max(CACHE_SIZED, roundCells() / FAN_OUT));
        return Math.min(roundCells(), Math.max(preferred, 2 * roundCells() / piles));
    }

    /** Returns roughly how many partitions there will be. */
    public long partitions() {
        int capacity = Budget.count(
                budget.bytes() / budget.workers() / 4, Batch.BYTES_PER_SUFFIX, 8, BatchSorter.MAX_CAPACITY);
        return Words.ceilDiv(manifest.cells(), partitionCells(capacity, Integer.MAX_VALUE));
    }

    /** Returns roughly the most scratch space in use at once. */
    public long scratchBytes() {
        return resident
                ? (long) (1.25 * PositionCodec.RECORD_BYTES * manifest.cells())
                : (long) (1.25 * SPILL_SHARE * manifest.slbBytes());
    }
}
