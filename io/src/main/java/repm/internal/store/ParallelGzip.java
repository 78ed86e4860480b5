package repm.internal.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import repm.internal.resources.Workers;

/**
 * Writes gzip on several threads. Blocks of a fixed size are deflated apart and flushed to a byte's end, so that together
 * they are one ordinary stream, whose bytes do not depend on the threads.
 */
final class ParallelGzip extends OutputStream {
    private static final int BLOCK = 128 << 10;

    /** Higher levels take several times as long as finding the rows, for a few percent. */
    private static final int LEVEL = 3;

    /** Deflate, with no name and no time, from an unknown system. */
    private static final byte[] HEADER = {0x1F, (byte) 0x8B, 8, 0, 0, 0, 0, 0, 0, (byte) 0xFF};

    private final OutputStream out;
    private final int threads;
    private final ExecutorService pool;
    private final Queue<Future<byte[]>> pending = new ArrayDeque<>();
    private final CRC32 crc = new CRC32();
    private byte[] block = new byte[BLOCK];
    private int filled;
    private int size;

    ParallelGzip(OutputStream out, int threads) throws IOException {
        this.out = out;
        this.threads = threads;
        out.write(HEADER);
        pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "repm-gzip");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        crc.update(bytes, from, count);
        size += count;
        for (int done = 0, step; done < count; done += step) {
            step = Math.min(count - done, BLOCK - filled);
            System.arraycopy(bytes, from + done, block, filled, step);
            filled += step;
            if (filled == BLOCK) {
                byte[] full = block;
                pending.add(pool.submit(() -> deflate(full, BLOCK, false)));
                block = new byte[BLOCK];
                filled = 0;
                drainTo(threads);
            }
        }
    }

    private static byte[] deflate(byte[] bytes, int count, boolean isLast) {
        Deflater deflater = new Deflater(LEVEL, true);
        try {
            deflater.setInput(bytes, 0, count);
            if (isLast) {
                deflater.finish();
            }
            // What does not shrink grows by a few bytes in every 16 KiB.
            byte[] packed = new byte[count + 1024];
            return Arrays.copyOf(packed, deflater.deflate(packed, 0, packed.length, Deflater.SYNC_FLUSH));
        } finally {
            deflater.end();
        }
    }

    private void drainTo(int most) throws IOException {
        try {
            while (pending.size() > most) {
                out.write(pending.remove().get());
            }
        } catch (ExecutionException e) {
            Workers.rethrow(e.getCause());
            throw new IOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was interrupted");
        }
    }

    @Override
    public void close() throws IOException {
        if (pool.isShutdown()) {
            return;
        }
        pool.shutdown();
        try (out) {
            drainTo(0);
            out.write(deflate(block, filled, true));
            out.write(ByteBuffer.allocate(8)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt((int) crc.getValue())
                    .putInt(size)
                    .array());
        }
    }
}
