package repm.internal.indexer.sort;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repm.Progress;
import repm.internal.index.LcpPatcher;
import repm.internal.index.SlbWriter;
import repm.internal.indexer.sample.Depth;
import repm.internal.indexer.sample.RangeMinima;
import repm.internal.indexer.sample.Sample;
import repm.internal.indexer.sample.SamplePositions;
import repm.internal.resources.Budget;
import repm.internal.resources.Share;
import repm.internal.resources.Workers;
import repm.internal.spill.LongList;
import repm.internal.text.Text;
import repm.internal.text.TextSweep;

/**
 * Sorts the suffixes of a text of any size within a memory budget, and writes them with their LCPs and left letters.
 *
 * <p>It counts the suffixes into {@link Buckets}, cuts those into {@link Partition}s, and distributes the suffixes to one
 * {@link Pile} a partition. Partitions are then sorted independently, each into its known place, with no merge. Letters
 * are compared only to a fixed {@link Depth}, past which a sorted {@link Sample} decides, so long repeats cost no more
 * than short ones. The text is swept a bounded number of times, and all other disk access is in large pieces.
 *
 * <p>A wildcard sorts before every letter, and of two wildcards the earlier first. The cells are therefore the same for
 * every budget.
 */
public final class SuffixSorter {
    private static final int LEAST_PILE_BUFFER = 4 << 10;
    private static final int MAX_PILE_BUFFER = 64 << 10;

    /** A thread takes at most about this many cells at a time: enough to use whole windows, and little to lose. */
    private static final long MAX_TASK_CELLS = 1 << 22;

    private final Text text;
    private final SortPlan plan;
    private final Sample sample;
    private final SlbTarget target;
    private final Progress progress;
    private final Buckets buckets;
    private final SuffixCodec codec;

    /** What is left beside the text, the sample and the deferred LCPs. */
    private final Budget free;

    /** Empty if the sample's LCPs are in memory. */
    private final Budget deferring;

    private SuffixSorter(Text text, SortPlan plan, Sample sample, SlbTarget target, Progress progress) {
        this.text = text;
        this.plan = plan;
        this.sample = sample;
        this.target = target;
        this.progress = progress;
        plan.budget().reserve(Share.TEXT, plan.residentTextBytes());
        Budget sorting = plan.budget().reserve(Share.SUFFIX_SORTING);
        free = sorting.reserve(sample.lcps().isResident() ? Share.PARTITIONS : Share.PARTITIONS_BESIDE_DISK);
        deferring = sample.lcps().isResident() ? Budget.none() : sorting.reserve(Share.DEFERRED_LCPS);
        buckets = new Buckets(text, free.workers());
        codec = plan.resident()
                ? new PositionCodec(text, plan.depth(), sample)
                : new SnippetCodec(plan.depth(), sample);
    }

    /** Sorts within the plan's budget, which the caller closes. */
    public static void sort(Text text, SortPlan firstPlan, SlbTarget target, Progress progress) {
        SortPlan plan = firstPlan;
        LongList chosen = SamplePositions.choose(text, plan.depth(), plan.budget(), progress);
        if (plan.resident() && Sample.residentBytes(chosen.size()) > plan.sampleAllowance()) {
            progress.note("The genome is too repetitive to keep in memory with its sample; sorting through the disk.");
            chosen.close();
            plan = plan.onDisk();
            chosen = SamplePositions.choose(text, plan.depth(), plan.budget(), progress);
        }
        progress.begin("sorting the sample", 0);
        Sample sample = Sample.sort(text, plan.depth(), chosen, plan.sampleAllowance(), plan.budget());
        progress.begin("sorting", plan.manifest().cells() - target.durableCells());
        new SuffixSorter(text, plan, sample, target, progress).sortRounds();
    }

    private void sortRounds() {
        long each = free.bytes() / free.workers();
        int capacity = Budget.count(Share.BATCH.of(each), codec.bytesPerSuffix(), 8, BatchSorter.MAX_CAPACITY);
        int piles = Budget.count(each, LEAST_PILE_BUFFER, 64, 1 << 16);
        List<Partition> partitions = buckets.partitions(target.durableCells(), plan.partitionCells(capacity, piles));
        try (SpillFile spill = new SpillFile(free.tempDir())) {
            for (List<Partition> round : groups(partitions, plan.roundCells())) {
                spill.reuse();
                long largest = 8;
                for (Partition partition : round) {
                    largest = Math.max(largest, partition.size());
                }
                sortRound(round, distribute(round, spill), (int) Math.min(capacity, largest));
            }
        }
    }

    /** Cuts partitions into runs of at most a number of cells, or of one partition. */
    private static List<List<Partition>> groups(List<Partition> partitions, long cells) {
        List<List<Partition>> groups = new ArrayList<>();
        for (int first = 0, end; first < partitions.size(); first = end) {
            end = first + 1;
            while (end < partitions.size()
                    && partitions.get(end).endCell() - partitions.get(first).firstCell() <= cells) {
                end++;
            }
            groups.add(partitions.subList(first, end));
        }
        return groups;
    }

    /** Returns for each slice of the text its piles, by bucket. */
    private @Nullable Pile[][] distribute(List<Partition> round, SpillFile spill) {
        int slices = free.workers();

        @Nullable Pile[][] piles = new Pile[slices][buckets.count()];
        Workers.run(slices, slices, free, worker -> slice -> {
            Budget buffers = worker.reserve(Share.PILE_BUFFERS);
            int bufferBytes = buffers.count(round.size(), Pile.MAX_RECORD, MAX_PILE_BUFFER);
            long origin = TextSweep.sliceStart(text, slice, slices);
            long span = TextSweep.sliceStart(text, slice + 1, slices) - origin;
            List<Pile> own = new ArrayList<>();
            for (Partition partition : round) {
                // Small piles would each waste most of a disk block if they had room to spare.
                Pile pile =
                        new Pile(spill, origin, codec.pileBytes(buckets.suffixes(partition, slice), span), bufferBytes);
                Arrays.fill(piles[slice], partition.firstBucket(), partition.endBucket(), pile);
                own.add(pile);
            }
            codec.distribute(TextSweep.ofSlice(text, slice, slices), buckets, piles[slice]);
            own.forEach(Pile::finish);
            buffers.close();
        });
        return piles;
    }

    private void sortRound(List<Partition> round, @Nullable Pile[][] piles, int capacity) {
        long first = round.get(0).firstCell();
        long end = round.get(round.size() - 1).endCell();
        List<List<Partition>> tasks = groups(round, Math.min(MAX_TASK_CELLS, (end - first) / (16L * free.workers())));
        try (Budget waiting = deferring.rest()) {
            RangeMinima.Queries deferred = sample.lcps().isResident() ? null : sample.lcps().new Queries(waiting);
            Workers.run(free.workers(), tasks.size(), free, worker -> {
                worker.reserve(Share.BATCH);
                PartitionSorter sorter =
                        new PartitionSorter(codec, plan.depth(), capacity, worker.reserve(Share.SPLITTING));
                return task -> sortTask(tasks.get(task), piles, sorter, deferred);
            });
            if (deferred != null) {
                LcpPatcher patcher = target.patcher();
                deferred.answerAll(patcher::set);
                patcher.flush();
                target.finished(first, end);
            }
        }
    }

    private void sortTask(
            List<Partition> task,
            @Nullable Pile[][] piles,
            PartitionSorter sorter,
            RangeMinima.@Nullable Queries deferred) {
        long first = task.get(0).firstCell();
        long end = task.get(task.size() - 1).endCell();
        try (SlbWriter writer = target.writer(first, end)) {
            CellOutput out = new CellOutput(writer, first, plan.depth(), sample.lcps(), deferred);
            for (Partition partition : task) {
                List<Pile> own = new ArrayList<>();
                for (@Nullable Pile[] slice : piles) {
                    own.add(requireNonNull(slice[partition.firstBucket()]));
                }
                sorter.sort(partition, own, out);
                progress.advance(partition.size());
            }
            writer.flush();
        }
        if (deferred == null) {
            target.finished(first, end);
        }
    }
}
