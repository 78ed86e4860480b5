package repm.internal.indexer.sort;

import repm.internal.indexer.sample.Depth;
import repm.internal.text.PackedText;

/** All that is needed to compare some suffixes, each of which is known by the handle in its key. */
abstract class Suffixes {
    final KeyLayout layout;

    /** The letters that are compared before the sample decides. */
    final int depth;

    /** Holds each suffix from its {@link #bit} on, as far as it reaches, with a word to spare. */
    long[] text;

    Suffixes(KeyLayout layout, Depth depth, long[] text) {
        this.layout = layout;
        this.depth = depth.letters();
        this.text = text;
    }

    /** Makes keys for some records of a {@link SuffixCodec}, which join the first {@code size} that were loaded. */
    abstract void load(long[] records, int from, int count, long[] keys, int size);

    abstract long position(long handle);

    abstract long bit(long handle);

    /** Returns the number of its letters before a wildcard, at most the depth. */
    abstract int reach(long handle);

    /** Returns whether the text has a letter just before it. */
    abstract boolean hasLeft(long handle);

    /** Looks up the next sample position of a suffix, for the two methods below. */
    abstract long continuation(long handle);

    /** Brings the continuations of some keys into the cache, and returns any number that depends on that. */
    long touchContinuations(long[] keys, int from, int to) {
        return 0;
    }

    abstract long distanceKey(long handle, long continuation);

    abstract long rank(long continuation);

    private static int commonBits(long[] text, long bit, long[] other, long otherBit, int limit) {
        int at = (int) (bit >>> 6);
        int otherAt = (int) (otherBit >>> 6);
        long word = text[at];
        long otherWord = other[otherAt];
        for (int done = 0; done < limit; done += 64) {
            long next = text[++at];
            long otherNext = other[++otherAt];
            long difference = PackedText.join(word, next, bit) ^ PackedText.join(otherWord, otherNext, otherBit);
            if (difference != 0) {
                return done + Long.numberOfLeadingZeros(difference);
            }
            word = next;
            otherWord = otherNext;
        }
        return limit;
    }

    /** Returns how many letters any two suffixes share, given that they share {@code known}; at most the depth. */
    final int commonPrefix(long handle, Suffixes other, long otherHandle, int known) {
        int limit = Math.min(reach(handle), other.reach(otherHandle));
        int skipped = known * layout.bits;
        int same = commonBits(
                text,
                bit(handle) + skipped,
                other.text,
                other.bit(otherHandle) + skipped,
                limit * layout.bits - skipped);
        return Math.min(limit, layout.lettersIn(skipped + same));
    }

    /** Returns the code at an offset within the reach, or -1 just past it. */
    final int letter(long handle, int offset) {
        return offset == reach(handle)
                ? -1
                : (int) (PackedText.wordAt(text, bit(handle) + (long) offset * layout.bits) >>> -layout.bits);
    }
}
