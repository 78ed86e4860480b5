package repm.internal.indexer.sort;

import org.jspecify.annotations.Nullable;
import repm.internal.indexer.sample.Depth;
import repm.internal.indexer.sample.Sample;
import repm.internal.store.Words;
import repm.internal.text.PackedText;
import repm.internal.text.TextSweep;

/**
 * Stores with each suffix all that sorting it can need, so that neither the text nor the sample has to be in memory.
 *
 * <p>Sorting reads a suffix's letters up to the depth, and then its continuation in the sample. Both are at hand while the
 * text is swept, the second through a {@link Sample.Cursor} that moves in step. So they are copied into the record, and
 * the sorter makes no access to either: its disk traffic is sequential at any size.
 *
 * <pre>
 * byte  0                                  8                                32             38      43
 *       | position 40 bits | reach 16 | left 8 | the letter before, then the suffix | distance key | rank |
 * </pre>
 *
 * Fields are stored as whole words in ascending order, so each overwrites the spare bytes of the one before.
 *
 * <p>The price is 43 bytes a suffix. To bound the scratch, suffixes are spilled in about 14 rounds, each of which sweeps
 * the text and keeps only the buckets of its own range. Invariant of a sweep: the cursor stands at the first sample
 * position after the last suffix that was added.
 */
final class SnippetCodec implements SuffixCodec {
    static final int WORDS = 3;
    static final int RECORD_BYTES = 43;

    private static final int DISTANCE_AT = 32;
    private static final int RANK_AT = 38;
    private static final int BLOCK = 2048;

    private final Depth depth;
    private final Sample sample;
    private final int bits;

    SnippetCodec(Depth depth, Sample sample) {
        this.depth = depth;
        this.sample = sample;
        bits = depth.coding().bits();
    }

    @Override
    public int recordBytes() {
        return RECORD_BYTES;
    }

    @Override
    public long pileBytes(long suffixes, long span) {
        return RECORD_BYTES * suffixes;
    }

    @Override
    public int bytesPerSuffix() {
        return Batch.BYTES_PER_SUFFIX + 8 * (WORDS + 1);
    }

    @Override
    public void distribute(TextSweep sweep, Buckets buckets, @Nullable Pile[] piles) {
        Sample.Cursor next = sample.new Cursor();
        int low = 0;
        int high = piles.length;
        while (piles[low] == null) {
            low++;
        }
        while (piles[high - 1] == null) {
            high--;
        }
        int[] wanted = new int[BLOCK];
        while (sweep.next()) {
            long firstShort = buckets.firstShort(sweep);
            for (long from = sweep.from(); from < firstShort; from += BLOCK) {
                int count = select(
                        sweep, from, (int) Math.min(BLOCK, firstShort - from), buckets.shift(), low, high, wanted);
                for (int i = 0; i < count; i++) {
                    add(sweep, from + wanted[i], next, buckets, piles);
                }
            }
            for (long position = firstShort; position < sweep.to(); position++) {
                add(sweep, position, next, buckets, piles);
            }
        }
    }

    /** Lists the offsets whose buckets are in a range, without a branch: a round wants about one in twelve. */
    private int select(TextSweep sweep, long from, int count, int shift, int low, int high, int[] wanted) {
        long[] words = sweep.words();
        int found = 0;
        for (int i = 0, bit = sweep.bit(from); i < count; i++, bit += bits) {
            int bucket = (int) (PackedText.wordAt(words, bit) >>> shift);
            wanted[found] = i;
            found += ((bucket - high) & ~(bucket - low)) >>> 31;
        }
        return found;
    }

    private void add(TextSweep sweep, long position, Sample.Cursor next, Buckets buckets, @Nullable Pile[] piles) {
        Pile pile = piles[buckets.bucketOf(sweep, position)];
        if (pile == null) {
            return;
        }
        long reach = Math.min(depth.letters(), sweep.stretchEnd() - position);
        boolean continues = next.moveAfter(position);
        long head = Batch.item(position, reach, position > sweep.stretchStart());
        long distanceKey = continues ? Depth.distanceKey(position, next.entry()) : 0;
        write(pile, head, sweep.words(), sweep.bit(position - 1), distanceKey, continues ? next.rank() : 0);
    }

    private static void write(Pile pile, long head, long[] words, long bit, long distanceKey, long rank) {
        Words.putLong(pile.buffer, pile.filled, head);
        for (int word = 0; word < WORDS; word++) {
            Words.putLong(pile.buffer, pile.filled + 8 + 8 * word, PackedText.wordAt(words, bit + 64L * word));
        }
        Words.putLong(pile.buffer, pile.filled + DISTANCE_AT, distanceKey);
        Words.putLong(pile.buffer, pile.filled + RANK_AT, rank);
        pile.advance(RECORD_BYTES);
    }

    @Override
    public void store(Batch batch, int index, Pile pile) {
        long head = batch.position(index) << 24 | (batch.items[index] & 0xFFFFFF);
        write(pile, head, batch.text, 64L * WORDS * index, batch.distanceKeys[index], batch.ranks[index]);
    }

    @Override
    public void load(Pile.Reader reader, Batch batch) {
        batch.size = 0;
        for (int count; batch.size < batch.items.length && (count = reader.available(RECORD_BYTES)) > 0; ) {
            for (int left = Math.min(count, batch.items.length - batch.size); left > 0; left--) {
                ((Snippets) batch).add(reader.buffer, reader.at);
                reader.at += RECORD_BYTES;
            }
        }
    }

    @Override
    public Batch newBatch(int capacity) {
        return new Snippets(capacity);
    }

    private final class Snippets extends Batch {
        private final long[] positions;

        Snippets(int capacity) {
            super(new long[WORDS * capacity + 2], capacity, depth);
            positions = new long[capacity];
        }

        void add(byte[] bytes, int at) {
            long head = Words.getLong(bytes, at);
            positions[size] = head >>> 24;
            items[size] = (64L * WORDS * size + bits) << 24 | (head & 0xFFFFFF);
            for (int word = 0; word < WORDS; word++) {
                text[WORDS * size + word] = Words.getLong(bytes, at + 8 + 8 * word);
            }
            distanceKeys[size] = Words.getLong(bytes, at + DISTANCE_AT) & (1L << 48) - 1;
            ranks[size++] = Words.getLong(bytes, at + RANK_AT) & (1L << 40) - 1;
        }

        @Override
        long position(int index) {
            return positions[index];
        }

        @Override
        void resolve(int index) {}
    }
}
