package repm.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;

/** Little-endian numbers inside byte arrays. */
public final class Words {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle CHARS = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    public static long getLong(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    public static void putLong(byte[] bytes, int at, long value) {
        LONGS.set(bytes, at, value);
    }

    public static char getChar(byte[] bytes, int at) {
        return (char) CHARS.get(bytes, at);
    }

    public static void putChar(byte[] bytes, int at, char value) {
        CHARS.set(bytes, at, value);
    }

    /** Gives a text that has a character for each byte as words of eight, the last padded with zeros. */
    public static void pack(String text, LongConsumer words) {
        byte[] bytes = Arrays.copyOf(text.getBytes(ISO_8859_1), text.length() + 7);
        for (int at = 0; at < text.length(); at += 8) {
            words.accept(getLong(bytes, at));
        }
    }

    /** The inverse of {@link #pack}, for a text whose words start at an index. */
    public static String unpack(LongUnaryOperator words, long first, int length) {
        byte[] bytes = new byte[length + 7];
        for (int at = 0; at < length; at += 8) {
            putLong(bytes, at, words.applyAsLong(first + at / 8));
        }
        return new String(bytes, 0, length, ISO_8859_1);
    }

    /** Returns the number of bits that a value needs. */
    public static int bitLength(long value) {
        return 64 - Long.numberOfLeadingZeros(value);
    }

    public static long ceilDiv(long value, long divisor) {
        return (value + divisor - 1) / divisor;
    }

    /** Continues a checksum, in any pieces, with the first {@code count} words of an array. Zeros change it too. */
    static long checksum(long sofar, long[] words, int count) {
        long sum = sofar;
        for (int i = 0; i < count; i++) {
            sum = Long.rotateLeft(sum, 7) + words[i] + 1;
        }
        return sum;
    }

    /** Scrambles a word, one to one, so that every bit depends on all of them. */
    public static long mix(long word) {
        long x = (word ^ word >>> 32) * 0x9E3779B97F4A7C15L;
        x = (x ^ x >>> 29) * 0xD6E8FEB86659FD93L;
        return x ^ x >>> 32;
    }
}
