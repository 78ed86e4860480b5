package repm.internal.indexer.sort;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import repm.internal.indexer.sample.Depth;
import repm.internal.indexer.sample.Sample;
import repm.internal.resources.Budget;
import repm.internal.store.CheckedFile;
import repm.internal.store.Words;
import repm.internal.text.PackedText;
import repm.internal.text.Stretches;
import repm.internal.text.Text;
import repm.internal.text.TextFile;
import repm.internal.text.TextSweep;

/**
 * Stores a suffix as nothing but its position, for when the text and the sample are in memory.
 *
 * <p>A pile takes its suffixes in text order, so the distance from the one before is enough. With at most a few thousand
 * piles that nearly always fits 16 bits, and the scratch file takes 2 bytes a suffix where positions would take 5.
 *
 * <pre>
 * record | 0 to 65,534: a suffix starts that far on | or | 65,535: move on that far, with no suffix |
 * </pre>
 *
 * <p>Invariant, in writing and in reading: {@code last} is the pile's origin plus all the records so far. Loading turns
 * positions into the items of a {@link Batch} that points into the one array of the whole text. Both ascend, so each finds
 * its stretch by galloping from that of the one before. The continuation of a suffix is looked up only if it ties.
 */
final class PositionCodec implements SuffixCodec {
    static final int RECORD_BYTES = 2;

    private static final int SKIP = 0xFFFF;

    private final Depth depth;
    private final int depthLetters;
    private final int bits;

    /** The text after one spare word, so that every position has bits before it. */
    private final long[] words;

    private final long[] starts;
    private final long[] ends;
    private final Sample.Directory directory;

    PositionCodec(Text text, Depth depth, Sample sample) {
        this.depth = depth;
        depthLetters = depth.letters();
        bits = depth.coding().bits();
        CheckedFile letters = text.file(TextFile.LETTERS);
        words = new long[Math.toIntExact(letters.size() + depth.words() + 4)];
        letters.read(0, words, words.length);
        System.arraycopy(words, 0, words, 1, words.length - 1);
        Stretches stretches = text.stretches(Budget.none());
        starts = new long[Math.toIntExact(stretches.count())];
        ends = new long[starts.length];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = stretches.start(i);
            ends[i] = stretches.end(i);
        }
        directory = sample.new Directory(text.layout().length());
    }

    @Override
    public int recordBytes() {
        return RECORD_BYTES;
    }

    @Override
    public long pileBytes(long suffixes, long span) {
        return RECORD_BYTES * (suffixes + span / SKIP);
    }

    @Override
    public int bytesPerSuffix() {
        return Batch.BYTES_PER_SUFFIX;
    }

    @Override
    public void distribute(TextSweep sweep, Buckets buckets, @Nullable Pile[] piles) {
        while (sweep.next()) {
            long firstShort = buckets.firstShort(sweep);
            distributeWhole(sweep, (int) (firstShort - sweep.from()), buckets.shift(), piles);
            for (long position = firstShort; position < sweep.to(); position++) {
                add(position, piles[buckets.bucketOf(sweep, position)]);
            }
        }
    }

    private void distributeWhole(TextSweep sweep, int count, int shift, @Nullable Pile[] piles) {
        long[] chunk = sweep.words();
        long from = sweep.from();
        for (int i = 0, bit = sweep.bit(from); i < count; i++, bit += bits) {
            add(from + i, piles[(int) (PackedText.wordAt(chunk, bit) >>> shift)]);
        }
    }

    private static void add(long position, @Nullable Pile pile) {
        if (pile == null) {
            return;
        }
        long distance = position - pile.last;
        pile.last = position;
        for (; distance >= SKIP; distance -= SKIP) {
            Words.putChar(pile.buffer, pile.filled, (char) SKIP);
            pile.advance(RECORD_BYTES);
        }
        Words.putChar(pile.buffer, pile.filled, (char) distance);
        pile.advance(RECORD_BYTES);
    }

    @Override
    public void store(Batch batch, int index, Pile pile) {
        add(batch.position(index), pile);
    }

    @Override
    public void load(Pile.Reader reader, Batch batch) {
        long[] items = batch.items;
        int size = 0;
        for (int count; size < items.length && (count = reader.available(RECORD_BYTES)) > 0; ) {
            size = decode(reader, Math.min(count, items.length - size), items, size);
        }
        batch.size = size;
        for (int index = 0, stretch = 0; index < size; ) {
            stretch = stretchOf(items[index], stretch);
            index = describe(items, index, size, starts[stretch], ends[stretch]);
        }
    }

    private static int decode(Pile.Reader reader, int count, long[] positions, int first) {
        long position = reader.last;
        int size = first;
        for (int i = 0; i < count; i++) {
            int distance = Words.getChar(reader.buffer, reader.at + RECORD_BYTES * i);
            position += distance;
            positions[size] = position;
            size += distance == SKIP ? 0 : 1;
        }
        reader.last = position;
        reader.at += RECORD_BYTES * count;
        return size;
    }

    /** Turns the positions that lie in one stretch into items, and returns the index after them. */
    private int describe(long[] items, int from, int to, long start, long end) {
        int index = from;
        for (; index < to && items[index] < end; index++) {
            long position = items[index];
            items[index] = Batch.item(64 + position * bits, Math.min(depthLetters, end - position), position > start);
        }
        return index;
    }

    /** Gallops forward, since the stretch is usually near. */
    private int stretchOf(long position, int from) {
        int low = from;
        int high = from;
        for (int step = 1; ends[high] <= position; step *= 2) {
            low = high + 1;
            high = Math.min(ends.length - 1, high + step);
        }
        int found = Arrays.binarySearch(ends, low, high, position + 1);
        return found >= 0 ? found : ~found;
    }

    @Override
    public Batch newBatch(int capacity) {
        return new Batch(words, capacity, depth) {
            @Override
            long position(int index) {
                long bit = (items[index] >>> 24) - 64;
                return bits == 2 ? bit >>> 1 : bit / bits;
            }

            @Override
            void resolve(int index) {
                long position = position(index);
                long next = directory.after(position);
                // A suffix without a continuation ties with no other, but a splitter is compared with itself.
                distanceKeys[index] = directory.has(next) ? Depth.distanceKey(position, directory.entry(next)) : 0;
                ranks[index] = directory.has(next) ? directory.rank(next) : 0;
            }
        };
    }
}
