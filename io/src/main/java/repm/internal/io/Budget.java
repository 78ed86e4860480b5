package repm.internal.io;

import java.nio.file.Path;

/**
 * What a piece of work may use. The whole budget is made once from the memory cap; each stage hands shares of its own
 * down.
 *
 * @param bytes heap that may be live at once
 * @param threads threads that may run at once
 * @param tempDir where to spill what does not fit
 */
public record Budget(long bytes, int threads, Path tempDir) {
    /** Each worker keeps about 2.5 MiB outside the heap, and the cap leaves a sixteenth of itself for that. */
    private static final long BYTES_PER_WORKER = 36L << 20;

    /** Below this a budget is a test's, which wants all its threads. */
    private static final long SMALLEST_REAL = 4L << 20;

    public Budget share(double fraction) {
        return withBytes((long) (bytes * fraction));
    }

    public Budget withBytes(long newBytes) {
        return new Budget(Math.max(newBytes, 0), threads, tempDir);
    }

    public Budget withThreads(int newThreads) {
        return new Budget(bytes, newThreads, tempDir);
    }

    /** Returns how many threads this budget can feed. */
    public int workers() {
        return bytes < SMALLEST_REAL
                ? Math.min(threads, 3)
                : (int) Math.min(threads, Math.max(2, bytes / BYTES_PER_WORKER));
    }

    /** Returns the share of each of the {@link #workers()}. */
    public Budget perWorker() {
        return new Budget(bytes / workers(), 1, tempDir);
    }

    /** Returns how many items of a size fit, kept between two bounds. */
    public int count(long itemBytes, int least, int most) {
        return (int) Math.max(least, Math.min(most, bytes / itemBytes));
    }
}
