package repm.internal.text;

import java.nio.file.Path;
import repm.internal.input.Coding;
import repm.internal.store.CheckedFileWriter;

/** Appends letters and wildcards to the packed stream, and keeps the list of stretches. */
final class LetterWriter implements AutoCloseable {
    final CheckedFileWriter words;
    final CheckedFileWriter stretches;

    private final int bits;
    private long pending;
    private int pendingBits;
    private long position;
    private long stretchStart;
    private long letters;

    LetterWriter(Path folder, Coding coding) {
        bits = coding.bits();
        words = new CheckedFileWriter(folder.resolve(TextFile.LETTERS.fileName()));
        stretches = new CheckedFileWriter(folder.resolve(TextFile.STRETCHES.fileName()));
    }

    long position() {
        return position;
    }

    long letters() {
        return letters + position - stretchStart;
    }

    /** Appends {@code count} letters from the highest bits of a word whose other bits are zero. */
    void append(long codes, int count) {
        pending |= codes >>> pendingBits;
        int total = pendingBits + count * bits;
        if (total >= 64) {
            words.add(pending);
            pending = codes << 1 << (63 - pendingBits);
        }
        pendingBits = total & 63;
        position += count;
    }

    void appendWildcards(long count) {
        endStretch();
        for (long left = count, step; left > 0; left -= step) {
            step = Math.min(left, 64 / bits);
            append(0, (int) step);
        }
        stretchStart = position;
    }

    void endStretch() {
        if (position > stretchStart) {
            stretches.add(stretchStart);
            stretches.add(position);
            letters += position - stretchStart;
            stretchStart = position;
        }
    }

    /** Reads back the 64 bits that start at a position. */
    long wordAt(long at) {
        long bit = at * bits;
        return PackedText.join(stored(bit >>> 6), stored((bit >>> 6) + 1), bit);
    }

    private long stored(long index) {
        return index < words.size() ? words.get(index) : index == words.size() ? pending : 0;
    }

    void finish() {
        endStretch();
        words.add(pending);
    }

    @Override
    public void close() {
        try (stretches) {
            words.close();
        }
    }
}
