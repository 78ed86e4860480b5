package repm.internal.text;

import repm.internal.resources.Workers;
import repm.internal.store.CheckedFile;
import repm.internal.store.Words;

/** A text that is cut into a slice for each thread, to be swept again and again from memory or from its file. */
public final class SlicedText {
    private final Text text;
    private final long[] words;
    private final int slices;

    private SlicedText(Text text, long[] words, int slices) {
        this.text = text;
        this.words = words;
        this.slices = slices;
    }

    public static SlicedText onDisk(Text text, int slices) {
        return new SlicedText(text, new long[0], slices);
    }

    /** Loads the letters, for which the caller has reserved room. */
    public static SlicedText inMemory(Text text, int slices) {
        CheckedFile letters = text.file(TextFile.LETTERS);
        long[] words = new long[Math.toIntExact(1 + letters.size() + TextSweep.MARGIN_WORDS)];
        int each = 256 * CheckedFile.PAGE_WORDS;
        Workers.run(slices, (int) Words.ceilDiv(letters.size(), each), part -> {
            int first = part * each;
            letters.read(first, words, 1 + first, (int) Math.min(each, letters.size() - first));
        });
        return new SlicedText(text, words, slices);
    }

    public Text text() {
        return text;
    }

    public Layout layout() {
        return text.layout();
    }

    /** Returns a loaded text after one spare word, so that every position has bits before it. */
    public long[] words() {
        return words;
    }

    public int slices() {
        return slices;
    }

    public TextSweep sweep(int slice) {
        long length = layout().length();
        return new TextSweep(text, words, length * slice / slices, length * (slice + 1) / slices);
    }
}
