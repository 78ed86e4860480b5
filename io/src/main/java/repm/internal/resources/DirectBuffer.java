package repm.internal.resources;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;

/**
 * A little-endian buffer outside the heap, on loan until it is closed. The JVM frees such memory only when it collects
 * garbage, so buffers are lent again and not dropped: there are never more than were in use at one time.
 */
public final class DirectBuffer implements AutoCloseable {
    private static final Map<Integer, Deque<DirectBuffer>> IDLE = new ConcurrentHashMap<>();

    private final ByteBuffer bytes;
    private final Deque<DirectBuffer> home;

    private DirectBuffer(int size, Deque<DirectBuffer> home) {
        this.home = home;
        bytes = ByteBuffer.allocateDirect(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Lends a cleared buffer. Each size is kept apart, so callers ask for only a few. */
    public static DirectBuffer borrow(int size) {
        Deque<DirectBuffer> idle = IDLE.computeIfAbsent(size, any -> new ConcurrentLinkedDeque<>());
        DirectBuffer buffer = idle.pollFirst();
        return buffer == null ? new DirectBuffer(size, idle) : buffer;
    }

    public ByteBuffer bytes() {
        return bytes;
    }

    /** Gives the buffer back, which must happen only once. */
    @Override
    public void close() {
        bytes.clear();
        home.addFirst(this);
    }
}
