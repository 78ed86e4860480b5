package repm.internal.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;
import repm.internal.io.Budget;

/** Undoes compression and UTF-16, both recognised by content, and drops a byte-order mark. */
final class Decoder {
    private static final int MAX_LAYERS = 4;

    private InputStream stream;
    private String compression = "";

    Decoder(InputStream raw) {
        stream = raw;
    }

    /** Returns the outermost compression, or an empty string. */
    String compression() {
        return compression;
    }

    InputStream decode(Budget budget) throws IOException {
        byte[] head = peek();
        for (int layer = 0; layer < MAX_LAYERS && !compressionOf(head).isEmpty(); layer++) {
            compression = layer == 0 ? compressionOf(head) : compression;
            stream = Archives.open(compressionOf(head), stream, budget);
            head = peek();
        }
        if (starts(head, 0xEF, 0xBB, 0xBF)) {
            stream.skipNBytes(3);
        } else if (starts(head, 0xFF, 0xFE) || starts(head, 0xFE, 0xFF)) {
            stream.skipNBytes(2);
            return new Utf8Stream(new InputStreamReader(stream, head[0] == -1 ? UTF_16LE : UTF_16BE));
        } else if (isUtf16(head, 0) || isUtf16(head, 1)) {
            return new Utf8Stream(new InputStreamReader(stream, isUtf16(head, 0) ? UTF_16LE : UTF_16BE));
        }
        return stream;
    }

    private byte[] peek() throws IOException {
        stream = new BufferedInputStream(stream, 1 << 16);
        stream.mark(16);
        byte[] head = stream.readNBytes(16);
        stream.reset();
        return head;
    }

    private static String compressionOf(byte[] head) {
        if (starts(head, 0x1F, 0x8B)) {
            return head.length > 13 && (head[3] & 4) != 0 && head[12] == 'B' && head[13] == 'C' ? "bgzip" : "gzip";
        }
        if (starts(head, 'B', 'Z', 'h') && head.length > 4 && (head[4] == 0x31 || head[4] == 0x17)) {
            return "bzip2";
        }
        if (starts(head, 0x28, 0xB5, 0x2F, 0xFD)) {
            return "zstd";
        }
        return starts(head, 0xFD, '7', 'z', 'X', 'Z') ? "xz" : "";
    }

    /** Without a mark, UTF-16 shows as ASCII in every other byte and zero between. */
    private static boolean isUtf16(byte[] head, int asciiByte) {
        for (int i = 0; i + 1 < Math.min(8, head.length); i += 2) {
            if (head[i + asciiByte] < '\t' || head[i + 1 - asciiByte] != 0) {
                return false;
            }
        }
        return head.length >= 2;
    }

    static boolean starts(byte[] head, int... magic) {
        for (int i = 0; i < magic.length; i++) {
            if (i >= head.length || head[i] != (byte) magic[i]) {
                return false;
            }
        }
        return true;
    }

    /** Apart, so that plain input never loads these libraries. */
    private static final class Archives {
        static InputStream open(String kind, InputStream in, Budget budget) throws IOException {
            return switch (kind) {
                case "bzip2" -> new BZip2CompressorInputStream(in, true);
                case "xz" -> new XZInputStream(in, budget.count(1024, 10 << 10, Integer.MAX_VALUE));
                case "zstd" -> new ZstdInputStream(in);
                default ->
                    GzipCompressorInputStream.builder()
                            .setInputStream(in)
                            .setDecompressConcatenated(true)
                            .get();
            };
        }
    }

    /** Characters as UTF-8 bytes. */
    private static final class Utf8Stream extends InputStream {
        private final Reader reader;
        private final char[] chars = new char[8192];
        private ByteBuffer pending = ByteBuffer.allocate(0);

        Utf8Stream(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return fill() ? pending.get() & 0xFF : -1;
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, pending.remaining());
            pending.get(bytes, from, count);
            return count;
        }

        private boolean fill() throws IOException {
            if (!pending.hasRemaining()) {
                int count = Math.max(0, reader.read(chars, 0, chars.length - 1));
                if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
                    count += Math.max(0, reader.read(chars, count, 1));
                }
                pending = UTF_8.encode(CharBuffer.wrap(chars, 0, count));
            }
            return pending.hasRemaining();
        }
    }
}
