package repm.internal.text;

import repm.internal.resources.Budget;
import repm.internal.store.Words;

/**
 * Reads a range of a text from left to right, as pieces that have no wildcard, in a fixed 64 KiB. For one thread.
 *
 * <pre>
 * words | 1 before | the chunk, in which every piece lies | margin |
 * </pre>
 *
 * Invariant: the letters of the range before {@link #to} have been given once, and the current piece is the overlap of
 * the range, one stretch and the chunk. So callers can read a little to either side of a piece without a test.
 */
public final class TextSweep {
    private static final int CHUNK_WORDS = 8192;

    /** Words that can be read past the end of a piece. One word can be read before its start. */
    private static final int MARGIN_WORDS = 48;

    private final Text text;
    private final Stretches stretches;
    private final int bits;
    private final long[] words = new long[CHUNK_WORDS + MARGIN_WORDS + 2];
    private final long end;
    private long firstWord = -2L * CHUNK_WORDS;
    private long stretch;
    private long stretchStart;
    private long stretchEnd;
    private long from;
    private long to;

    public TextSweep(Text text, long start, long end) {
        this.text = text;
        this.end = end;
        bits = text.layout().coding().bits();
        stretches = text.stretches(Budget.none());
        stretch = stretches.from(start);
        to = start;
    }

    /** Sweeps one of several equal slices of the whole text. */
    public static TextSweep ofSlice(Text text, int slice, int slices) {
        return new TextSweep(text, sliceStart(text, slice, slices), sliceStart(text, slice + 1, slices));
    }

    public static long sliceStart(Text text, int slice, int slices) {
        return text.layout().length() * slice / slices;
    }

    /** Moves to the next piece. */
    public boolean next() {
        if (to >= stretchEnd) {
            if (stretch == stretches.count()) {
                return false;
            }
            stretchStart = stretches.start(stretch);
            stretchEnd = stretches.end(stretch++);
        }
        from = Math.max(to, stretchStart);
        if (from >= end) {
            return false;
        }
        if ((from * bits) >>> 6 > firstWord + CHUNK_WORDS) {
            load(((from * bits) >>> 6) - 1);
        }
        to = Math.min(Math.min(end, stretchEnd), Words.ceilDiv(64 * (firstWord + 1 + CHUNK_WORDS), bits));
        return true;
    }

    private void load(long first) {
        firstWord = first;
        text.file(TextFile.LETTERS).read(Math.max(0, first), words, words.length);
        if (first < 0) {
            System.arraycopy(words, 0, words, 1, words.length - 1);
        }
    }

    public long from() {
        return from;
    }

    public long to() {
        return to;
    }

    /** Returns the start of the stretch that the piece is part of. */
    public long stretchStart() {
        return stretchStart;
    }

    public long stretchEnd() {
        return stretchEnd;
    }

    /** Returns the loaded words, in which a position starts at its {@link #bit}. */
    public long[] words() {
        return words;
    }

    public int bit(long position) {
        return (int) (position * bits - 64 * firstWord);
    }

    /** Returns the codes from a position in or near the piece on, the first in the highest bits. */
    public long word(long position) {
        return PackedText.wordAt(words, bit(position));
    }
}
