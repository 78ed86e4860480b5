package repm.internal.indexer.sort;

import java.util.Arrays;
import java.util.List;
import repm.internal.indexer.sample.Depth;
import repm.internal.resources.Budget;
import repm.internal.store.Words;

/** Sorts partitions and writes their cells, splitting on disk those that do not fit in memory. For one thread. */
final class PartitionSorter {
    private static final int MAX_PIECES = 128;

    /** With this many candidates for each splitter, a piece rarely comes out at twice its expected size. */
    private static final int OVERSAMPLING = 16;

    private final SuffixCodec codec;
    private final Depth depth;
    private final Budget budget;
    private final Batch batch;
    private final BatchSorter sorter;
    private final byte[] readBuffer = new byte[64 << 10];

    PartitionSorter(SuffixCodec codec, Depth depth, int capacity, Budget budget) {
        this.codec = codec;
        this.depth = depth;
        this.budget = budget;
        batch = codec.newBatch(capacity);
        sorter = new BatchSorter(batch, depth);
    }

    void sort(Partition partition, List<Pile> piles, CellOutput out) {
        sort(piles, partition.size(), partition.lcpBefore(), out);
    }

    /** A negative {@code lcpBefore} means that the least suffix has been written already. */
    private void sort(List<Pile> piles, long count, int lcpBefore, CellOutput out) {
        if (count <= batch.items.length) {
            codec.load(new Pile.Reader(piles, readBuffer), batch);
            sorter.sort();
            out.write(batch, sorter, lcpBefore);
            return;
        }
        int pieceCount = (int) Math.min(Math.min(MAX_PIECES, batch.items.length), 4 + 2 * count / batch.items.length);
        try (SpillFile spill = new SpillFile(budget.tempDir())) {
            Pile[] pieces = new Pile[pieceCount];
            int bufferBytes = budget.count(pieceCount, Pile.MAX_RECORD, 64 << 10);
            Arrays.setAll(pieces, piece -> new Pile(spill, 0, count * codec.recordBytes() / pieceCount, bufferBytes));
            long[] counts =
                    split(piles, new Splitters(sample(piles, count, pieceCount, spill), depth, pieceCount), pieces);
            for (int piece = 0; piece < pieceCount; piece++) {
                sort(List.of(pieces[piece]), counts[piece], piece == 0 ? lcpBefore : -1, out);
            }
        }
    }

    /** Takes one suffix at a pseudo-random place in each of many equal strides. */
    private Batch sample(List<Pile> piles, long count, int pieces, SpillFile spill) {
        int size = Math.min(batch.items.length, OVERSAMPLING * pieces);
        long stride = count / size;
        Pile chosen = new Pile(spill, 0, (long) size * Pile.MAX_RECORD, 4096);
        Pile.Reader reader = new Pile.Reader(piles, readBuffer);
        batch.size = 0;
        for (long i = 0, first = 0; i < size; i++) {
            long wanted = i * stride + Long.remainderUnsigned(Words.mix(i + count), stride);
            while (wanted >= first + batch.size) {
                first += batch.size;
                codec.load(reader, batch);
            }
            codec.store(batch, (int) (wanted - first), chosen);
        }
        chosen.finish();
        Batch sample = codec.newBatch(size);
        codec.load(new Pile.Reader(List.of(chosen), readBuffer), sample);
        return sample;
    }

    private long[] split(List<Pile> piles, Splitters splitters, Pile[] pieces) {
        long[] counts = new long[pieces.length];
        Pile.Reader reader = new Pile.Reader(piles, readBuffer);
        for (codec.load(reader, batch); batch.size > 0; codec.load(reader, batch)) {
            for (int index = 0; index < batch.size; index++) {
                int piece = splitters.pieceOf(batch, index);
                codec.store(batch, index, pieces[piece]);
                counts[piece]++;
                if (splitters.ends(piece, batch.position(index))) {
                    codec.store(batch, index, pieces[piece + 1]);
                    counts[piece + 1]++;
                }
            }
        }
        for (Pile piece : pieces) {
            piece.finish();
        }
        return counts;
    }
}
