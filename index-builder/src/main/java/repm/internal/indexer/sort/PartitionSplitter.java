package repm.internal.indexer.sort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import repm.internal.resources.Budget;
import repm.internal.resources.Workers;
import repm.internal.store.Words;

/** Splits on disk, with all threads, the partitions that are too big for one thread's memory. */
final class PartitionSplitter implements AutoCloseable {
    private static final int MAX_PIECES = 128;

    /** With this many candidates for each splitter, a piece rarely comes out at twice its expected size. */
    private static final int OVERSAMPLING = 16;

    /** A thread is worth starting for so many suffixes. */
    private static final int LEAST_PER_THREAD = 1 << 15;

    private static final int CHUNK = 1024;

    private final SuffixCodec codec;
    private final int width;
    private final int capacity;
    private final SpillFile spill;
    private final Budget budget;
    private long heldRecords;

    PartitionSplitter(SuffixCodec codec, int capacity, Budget budget) {
        this.codec = codec;
        this.capacity = capacity;
        spill = new SpillFile(budget.tempDir());
        this.budget = budget;
        width = codec.width();
    }

    int capacity() {
        return capacity;
    }

    /** Returns how many records its pieces have on disk. */
    long heldRecords() {
        return heldRecords;
    }

    /** Lets go of the pieces so far. */
    void forget() {
        heldRecords = 0;
        spill.reuse();
    }

    @Override
    public void close() {
        spill.close();
    }

    /** Adds a partition to a list, as pieces of at most the capacity if it is larger. */
    void addFitting(Partition partition, List<Partition> fitting) {
        long count = partition.records();
        if (count <= capacity) {
            fitting.add(partition);
            return;
        }
        heldRecords += count;
        List<Lot> lots = new ArrayList<>();
        int threads = (int) Math.min(budget.workers(), Words.ceilDiv(count, LEAST_PER_THREAD));
        partition.lots().forEach(lot -> lots.addAll(lot.cut(threads)));
        int pieces = (int) Math.min(Math.min(MAX_PIECES, capacity), 3L + threads + 2 * count / capacity);
        Splitters splitters = new Splitters(sample(lots, count, pieces, threads), pieces);
        int bufferRecords = budget.count(8L * width * pieces * threads, 1, 1 << 15);
        Pile[][] piles = new Pile[lots.size()][pieces];
        Workers.run(threads, lots.size(), lot -> {
            Arrays.setAll(
                    piles[lot], piece -> new Pile(spill, width, lots.get(lot).count() / pieces / 2, bufferRecords));
            split(lots.get(lot), splitters, piles[lot]);
        });
        long firstCell = partition.firstCell();
        for (int piece = 0; piece < pieces; piece++) {
            int lcpBefore = piece == 0 ? partition.lcpBefore() : -1;
            long endCell = lcpBefore < 0 ? firstCell - 1 : firstCell;
            List<Lot> own = new ArrayList<>();
            for (Pile[] ofLot : piles) {
                own.add(ofLot[piece]);
                endCell += ofLot[piece].count();
            }
            addFitting(new Partition(firstCell, endCell, lcpBefore, false, own), fitting);
            firstCell = endCell;
        }
    }

    /** Takes one suffix at a pseudo-random place in each of many equal strides, and at least one for each piece. */
    private BatchSorter sample(List<Lot> lots, long count, int pieces, int threads) {
        long stride = Math.max(1, count / ((long) OVERSAMPLING * pieces));
        List<long[]> chosen = new ArrayList<>(Collections.nCopies(lots.size(), new long[0]));
        Workers.run(threads, lots.size(), lot -> {
            Strides strides = new Strides(stride);
            lots.get(lot).read(strides);
            chosen.set(lot, Arrays.copyOf(strides.chosen, strides.filled));
        });
        BatchSorter sample = new BatchSorter(codec.newSuffixes());
        sample.clear(chosen.stream().mapToInt(records -> records.length / width).sum(), 0);
        chosen.forEach(records -> sample.add(records, 0, records.length / width));
        return sample;
    }

    /** Keeps the first record of a lot, and one from each later stride. */
    private final class Strides implements Lot.Reader {
        private final long stride;
        private long[] chosen = {};
        private int filled;
        private long seen;
        private long wanted;

        Strides(long stride) {
            this.stride = stride;
        }

        @Override
        public void accept(long[] records, int from, int count) {
            while (wanted < seen + count) {
                if (filled == chosen.length) {
                    chosen = Arrays.copyOf(chosen, 2 * filled + 64 * width);
                }
                System.arraycopy(records, from + width * (int) (wanted - seen), chosen, filled, width);
                filled += width;
                wanted = (wanted / stride + 1) * stride + Long.remainderUnsigned(Words.mix(wanted + 1), stride);
            }
            seen += count;
        }
    }

    private void split(Lot lot, Splitters splitters, Pile[] pieces) {
        Suffixes suffixes = codec.newSuffixes();
        long[] keys = new long[(int) Math.min(CHUNK, lot.count() + 1)];
        lot.read((records, from, count) -> {
            for (int done = 0, step; done < count; done += step) {
                step = Math.min(keys.length, count - done);
                suffixes.load(records, from + width * done, step, keys, 0);
                for (int i = 0, at = from + width * done; i < step; i++, at += width) {
                    int piece = splitters.pieceOf(suffixes, keys[i]);
                    pieces[piece].add(records, at);
                    if (splitters.ends(piece, suffixes.position(suffixes.layout.handle(keys[i])))) {
                        pieces[piece + 1].add(records, at);
                    }
                }
            }
        });
        for (Pile piece : pieces) {
            piece.finish();
        }
    }
}
