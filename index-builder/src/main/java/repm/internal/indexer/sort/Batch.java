package repm.internal.indexer.sort;

import repm.internal.indexer.sample.Depth;
import repm.internal.input.Coding;
import repm.internal.text.PackedText;

/**
 * Suffixes in memory, in ascending position, with all that is needed to compare them.
 *
 * <pre>
 * item | bit of its first letter in {@link #text}, 40 bits | reach, 16 bits | left, 8 bits |
 * </pre>
 *
 * The reach is the number of letters before a wildcard, at most the depth; letters past it read as code 0. Left is 0 after
 * a wildcard, else 255 until {@link #takeFirstWord} looks the letter up.
 */
abstract class Batch {
    /** Bytes a suffix in this class and in a {@link BatchSorter}. */
    static final int BYTES_PER_SUFFIX = 42;

    /** So many cache lines are fetched at a time, which still are in the first-level cache when they are used. */
    private static final int LOAD_AHEAD = 256;

    final long[] text;
    final long[] items;

    /** The two keys of each continuation, valid after {@link #resolve}. */
    final long[] distanceKeys;

    final long[] ranks;
    int size;

    private final Coding coding;
    private final int bits;
    private final int perWord;
    private final int depth;

    Batch(long[] text, int capacity, Depth depth) {
        this.text = text;
        this.depth = depth.letters();
        coding = depth.coding();
        bits = coding.bits();
        perWord = coding.perWord();
        items = new long[capacity];
        distanceKeys = new long[capacity];
        ranks = new long[capacity];
    }

    static long item(long bit, long reach, boolean hasLeft) {
        return bit << 24 | reach << 8 | (hasLeft ? 0xFF : 0);
    }

    static int reach(long item) {
        return (int) item >>> 8 & 0xFFFF;
    }

    static int left(long item) {
        return (int) item & 0xFF;
    }

    abstract long position(int index);

    /** Makes the continuation of a suffix of full reach available, if the suffix has one. */
    abstract void resolve(int index);

    /** Returns the letters of a suffix from an offset on. */
    final long word(long item, int offset) {
        return Depth.keep(PackedText.wordAt(text, (item >>> 24) + (long) offset * bits), reach(item) - offset, bits);
    }

    /**
     * Loads for each suffix the word that starts with the letter before it. These are the sort's cache misses, so the loop
     * does nothing else, and the processor can have many in flight.
     */
    final void loadFirstWords(long[] words) {
        for (int from = 0; from < size; from += LOAD_AHEAD) {
            int to = Math.min(size, from + LOAD_AHEAD);
            for (int index = from; index < to; index++) {
                words[index] = text[(int) (items[index] >>> 30)];
            }
            for (int index = from; index < to; index++) {
                words[index] = PackedText.wordAt(text, (items[index] >>> 24) - bits);
            }
        }
    }

    /** Stores a suffix's left letter from its first word, and returns the suffix's own letters in that word. */
    final long takeFirstWord(int index, long word) {
        long item = items[index];
        items[index] = item & (coding.letter((int) (word >>> (64 - bits))) | ~0xFFL);
        return Depth.keep(word << bits, reach(item), bits);
    }

    /** Returns how many padded letters two suffixes share, given that they share {@code known}; at most the depth. */
    final int commonPrefix(long item, Batch other, long otherItem, int known) {
        return commonPrefix(item, other, otherItem, known, depth);
    }

    /** Likewise, but at most a limit within the depth. */
    final int commonPrefix(long item, Batch other, long otherItem, int known, int limit) {
        int offset = known;
        // Up to the shorter reach there is no padding to apply.
        int unpadded = Math.min(limit, Math.min(reach(item), reach(otherItem)) - perWord);
        while (offset < unpadded
                && PackedText.wordAt(text, (item >>> 24) + (long) offset * bits)
                        == PackedText.wordAt(other.text, (otherItem >>> 24) + (long) offset * bits)) {
            offset += perWord;
        }
        for (; offset < limit; offset += perWord) {
            long difference = word(item, offset) ^ other.word(otherItem, offset);
            if (difference != 0) {
                return Math.min(limit, offset + lettersIn(Long.numberOfLeadingZeros(difference)));
            }
        }
        return limit;
    }

    /** Divides by the bits of a letter, without the cost of dividing by a variable. */
    final int lettersIn(int bitCount) {
        return bits == 2 ? bitCount >>> 1 : bits == 8 ? bitCount >>> 3 : bitCount / 5;
    }

    /** Orders two suffixes whose {@link #commonPrefix} is known. Both must be resolved if that is the full depth. */
    final int compare(int index, Batch other, int otherIndex, int common) {
        long item = items[index];
        long otherItem = other.items[otherIndex];
        if (common < depth) {
            return Long.compareUnsigned(word(item, common), other.word(otherItem, common));
        }
        if (reach(item) != reach(otherItem)) {
            return reach(item) - reach(otherItem);
        }
        if (reach(item) < depth) {
            return Long.compare(position(index), other.position(otherIndex));
        }
        return distanceKeys[index] != other.distanceKeys[otherIndex]
                ? Long.compare(distanceKeys[index], other.distanceKeys[otherIndex])
                : Long.compare(ranks[index], other.ranks[otherIndex]);
    }
}
