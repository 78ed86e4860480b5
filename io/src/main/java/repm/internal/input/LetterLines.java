package repm.internal.input;

import repm.Alphabet;
import repm.RepmException;
import repm.internal.store.RawText;
import repm.internal.store.Words;

/** Checks lines of sequence, drops their layout, and passes the letters on in large pieces. */
final class LetterLines {
    private static final int FLUSH_AT = 32 << 10;
    private static final String[] INVISIBLE = {
        RawText.of("\u00a0").latin1(), RawText.of("\ufeff").latin1(), "\u001a"
    };

    private final Input input;
    private final Coding coding;
    private final SequenceSink sink;
    private final byte[] letters;
    private int count;

    LetterLines(Input input, Coding coding, SequenceSink sink) {
        this.input = input;
        this.coding = coding;
        this.sink = sink;
        letters = new byte[FLUSH_AT + input.buffer.length];
    }

    /** Takes the rest of a line. */
    void readLine() {
        int next;
        do {
            copyLetters();
            if (count >= FLUSH_AT) {
                flush();
            }
            next = input.peek();
        } while (next >= 0 && (coding.code((byte) next) != Coding.STRAY || skipInvisible(next)));
        if (next >= 0 && next != '\n' && next != '\r') {
            throw stray(next);
        }
        input.endLine();
    }

    /** Takes what no editor shows, if that comes next: a no-break space, the mark of a joined file, or DOS's end of file. */
    boolean skipInvisible(int next) {
        for (String invisible : INVISIBLE) {
            if (invisible.charAt(0) == next) {
                if (!invisible.chars().allMatch(expected -> input.read() == expected)) {
                    throw stray(next);
                }
                return true;
            }
        }
        return false;
    }

    /** Copies up to the end of the line or the buffer, eight bytes at a time while they are plain bases. */
    private void copyLetters() {
        byte[] bytes = input.buffer;
        int limit = input.limit;
        int at = input.at;
        int filled = count;
        while (at < limit) {
            if (at + 8 <= limit) {
                long word = Words.getLong(bytes, at);
                Words.putLong(letters, filled, word);
                long others = Coding.nonBases(Coding.upperCase(word));
                if (others == 0 || Coding.isAllN(word)) {
                    at += 8;
                    filled += 8;
                    continue;
                }
                int bases = Long.numberOfTrailingZeros(others) >>> 3;
                at += bases;
                filled += bases;
            }
            int code = coding.code(bytes[at]);
            if (code == Coding.STRAY) {
                break;
            }
            letters[filled] = bytes[at++];
            filled += code == Coding.SKIPPED ? 0 : 1;
        }
        input.at = at;
        count = filled;
    }

    void flush() {
        sink.letters(letters, count);
        count = 0;
    }

    private RepmException stray(int value) {
        String what =
                value > ' ' && value < 127 ? "'" + (char) value + "'" : "the byte 0x" + Integer.toHexString(value);
        String remedy;
        if (value == '>') {
            remedy = "a header must start its own line";
        } else if (value == 0) {
            remedy = "the file looks binary or damaged";
        } else if (Coding.of(Alphabet.PROTEIN).code((byte) value) != Coding.STRAY) {
            remedy = "remove it, or pass --alphabet protein";
        } else {
            remedy = "remove it, or pass --alphabet text";
        }
        String kind = coding.isDna() ? "DNA" : coding.name();
        return input.error(input.line(), "has " + what + ", which is not " + kind + "; " + remedy);
    }
}
