package repm.internal.report.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.function.Consumer;
import repm.Orientation;
import repm.internal.input.Coding;
import repm.internal.io.Budget;
import repm.internal.text.PackedText;
import repm.internal.text.Stretches;
import repm.internal.text.Text;

/** Spells out stretches of a text. */
public final class Letters {
    private static final int PIECE = 4096;

    private final PackedText text;
    private final Stretches stretches;

    public Letters(Text text, Budget budget) {
        this.text = text.letters(budget.share(0.9));
        stretches = text.stretches(budget.share(0.1));
    }

    /** Gives the letters of a forward range as they read in an orientation, a few thousand at a time. */
    public void spell(long start, long count, Orientation orientation, Consumer<String> out) {
        for (long done = 0; done < count; done += PIECE) {
            int step = (int) Math.min(PIECE, count - done);
            out.accept(piece(orientation.isReversed() ? start + count - done - step : start + done, step, orientation));
        }
    }

    /** Returns the letters of a short range. */
    public String piece(long start, int count, Orientation orientation) {
        Coding coding = text.coding();
        byte[] letters = new byte[count];
        Arrays.fill(letters, coding.wildcard());
        int flip = orientation.isComplemented() ? 3 : 0;
        for (long stretch = stretches.from(start);
                stretch < stretches.count() && stretches.start(stretch) < start + count;
                stretch++) {
            int end = (int) Math.min(count, stretches.end(stretch) - start);
            for (int i = (int) Math.max(0, stretches.start(stretch) - start); i < end; i++) {
                letters[orientation.isReversed() ? count - 1 - i : i] = coding.letter(text.code(start + i) ^ flip);
            }
        }
        return new String(letters, ISO_8859_1);
    }
}
