package repm.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import repm.RepmException;
import repm.internal.io.Budget;
import repm.internal.io.Failures;
import repm.internal.io.Progress;
import repm.internal.io.Sizes;

/**
 * The one reading path: the decoded bytes of a {@link Source}, by line or in bulk. A line ends at LF, CRLF or CR. Errors
 * name the source and the line.
 */
public final class Input implements AutoCloseable {
    /** The longest header. Lines of sequence have no limit. */
    public static final int MAX_LINE = 1 << 20;

    private static final int BUFFER = 256 << 10;

    /** Eight spare bytes let parsers load a word at any offset. */
    final byte[] buffer = new byte[BUFFER + 8];

    int at;
    int limit;

    private final Source source;
    private final RawStream raw;
    private final Decoder decoder;
    private final InputStream in;
    private long line = 1;
    private boolean ended;

    public Input(Source source, Budget budget, Progress progress) {
        this.source = source;
        try {
            raw = new RawStream(source.open(), progress);
        } catch (IOException e) {
            throw Failures.of("read", source, e);
        }
        decoder = new Decoder(raw);
        try {
            in = decoder.decode(budget);
        } catch (IOException | RuntimeException e) {
            close();
            throw decoder.explain(source, e);
        }
    }

    /** Returns the part of the budget that an archive's window has taken. */
    public long windowBytes() {
        return decoder.windowBytes();
    }

    public Source source() {
        return source;
    }

    /** Returns the number of the line that the next byte is in. */
    public long line() {
        return line;
    }

    /** Returns the next byte without taking it, or -1 at the end. */
    public int peek() {
        return at < limit || refill() ? buffer[at] & 0xFF : -1;
    }

    /** Takes any spaces, and returns whether a byte comes next. */
    public boolean skipsBlanksTo(char next) {
        while (peek() == ' ') {
            at++;
        }
        return peek() == next;
    }

    /** Takes the next byte, or returns -1 at the end. It does not count lines. */
    public int read() {
        return at < limit || refill() ? buffer[at++] & 0xFF : -1;
    }

    /** Returns the first few hundred kilobytes, a character a byte, before anything has been taken. */
    public String head() {
        return peek() < 0 ? "" : new String(buffer, 0, limit, ISO_8859_1);
    }

    /** Takes a line, a character a byte, without its end. */
    public String readLine() {
        return readLine(MAX_LINE, "shorten it");
    }

    /** Likewise, with a limit of its own and the remedy for passing that. */
    public String readLine(int longest, String remedy) {
        int end = lineEnd();
        String text = new String(buffer, at, end - at, ISO_8859_1);
        at = end;
        while (at == limit && refill()) {
            at = lineEnd();
            text = text.concat(new String(buffer, 0, at, ISO_8859_1));
            if (text.length() > longest) {
                throw error(line, "is longer than the limit of " + Sizes.format(longest) + "; " + remedy);
            }
        }
        endLine();
        return text;
    }

    /** Skips the rest of a line, however long. */
    public void skipLine() {
        do {
            at = lineEnd();
        } while (at == limit && refill());
        endLine();
    }

    private int lineEnd() {
        int end = at;
        while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
            end++;
        }
        return end;
    }

    /** Takes the line end that comes next, if any. */
    public void endLine() {
        if (read() == '\r' && peek() == '\n') {
            at++;
        }
        line++;
    }

    private boolean refill() {
        at = 0;
        limit = 0;
        if (ended) {
            return false;
        }
        try {
            limit = in.readNBytes(buffer, 0, BUFFER);
        } catch (IOException | RuntimeException e) {
            throw decoder.explain(source, e);
        }
        ended = limit < BUFFER;

        return limit > 0;
    }

    /** Describes a fault in a line; {@code what} continues the sentence and ends with the remedy. */
    public RepmException error(long lineNumber, String what) {
        return new RepmException(source + ", line " + lineNumber + ", " + what + ".");
    }

    /** Reads to the end and returns the fingerprint of the stored bytes. */
    public Fingerprint fingerprint() {
        try {
            while (refill()) {
                // An archive's own checksum comes last.
            }
            return raw.drain();
        } catch (IOException e) {
            throw decoder.explain(source, e);
        }
    }

    /** Turns text read a character a byte into what it says in UTF-8, cut short and safe to show in a message. */
    public static String shown(String bytes) {
        String text = textOf(bytes);
        return "'" + (text.length() > 80 ? text.substring(0, 80) + "..." : text).replaceAll("\\p{Cc}", "?") + "'";
    }

    /** The inverse of {@link #bytesOf}. */
    public static String textOf(String bytes) {
        return new String(bytes.getBytes(ISO_8859_1), UTF_8);
    }

    /** Turns text into its UTF-8 bytes, a character a byte: the form in which names are kept and compared. */
    public static String bytesOf(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    @Override
    public void close() {
        try {
            decoder.close();
        } catch (IOException e) {
            throw Failures.of("close", source, e);
        }
    }
}
