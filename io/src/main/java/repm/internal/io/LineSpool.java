package repm.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;

/** Lines of text set aside in a {@link LongList}, each as its length and then eight characters a word. */
public final class LineSpool implements AutoCloseable {
    /** Lines are often read back out of order, so pages are small. */
    private static final int PAGE_WORDS = 512;

    private final LongList words;

    public LineSpool(Budget budget) {
        words = new LongList(budget, PAGE_WORDS);
    }

    /** Returns the offset that the next line will get. */
    public long end() {
        return words.size();
    }

    /** Adds a line that has a character for each byte, and returns its offset. */
    public long add(String line) {
        long offset = words.size();
        words.add(line.length());
        byte[] bytes = Arrays.copyOf(line.getBytes(ISO_8859_1), line.length() + 7);
        for (int at = 0; at < line.length(); at += 8) {
            words.add(Words.getLong(bytes, at));
        }
        return offset;
    }

    public String get(long offset) {
        int length = (int) words.get(offset);
        byte[] bytes = new byte[length + 7];
        for (int at = 0; at < length; at += 8) {
            Words.putLong(bytes, at, words.get(offset + 1 + at / 8));
        }
        return new String(bytes, 0, length, ISO_8859_1);
    }

    /** Returns the offset of the line after the one at an offset. */
    public long after(long offset) {
        return offset + 1 + Words.ceilDiv(words.get(offset), 8);
    }

    /** Forgets the lines from an offset on. */
    public void truncate(long offset) {
        words.truncate(offset);
    }

    @Override
    public void close() {
        words.close();
    }
}
