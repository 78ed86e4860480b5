package repm.internal.job;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;

/** How a cap on the whole process is divided. The launcher sizes the JVM's heap by the same rule. */
public final class MemoryCap {
    public static final long FLOOR = 128L << 20;

    /** The least heap that a job can share out. */
    public static final long LEAST_WORKING = 16L << 20;

    private static final long DEFAULT = 2L << 30;

    /** What the JVM, its compiled code and the native libraries keep outside the heap. */
    private static final long OUTSIDE_HEAP = 80L << 20;

    /** Heap that no stage accounts for: classes' tables, small buffers, the young generation. */
    private static final long UNBUDGETED = 7L << 20;

    private MemoryCap() {}

    /** Returns 2 GiB, or half of what the machine or container has if that is less. */
    public static long byDefault() {
        // The launcher has worked it out, and asking the JVM is slow.
        Long known = Long.getLong("repm.memory");
        if (known != null) {
            return known;
        }
        long total = java.lang.management.ManagementFactory.getOperatingSystemMXBean()
                        instanceof com.sun.management.OperatingSystemMXBean system
                ? system.getTotalMemorySize()
                : Long.MAX_VALUE;
        return Math.max(FLOOR, Math.min(DEFAULT, total / 2));
    }

    /** Returns the heap that the stages may share out. A sixteenth of the cap goes to threads' windows and buffers. */
    public static long workingBytes(long cap) {
        long heap = Math.min(cap - OUTSIDE_HEAP - cap / 16, Runtime.getRuntime().maxMemory() + (1 << 20));
        return Math.max(LEAST_WORKING, (long) (0.86 * (heap - UNBUDGETED)));
    }

    /** Returns the peak resident size of this process, where the system tells. */
    public static OptionalLong peak() {
        try (InputStream in = new FileInputStream("/proc/self/status")) {
            String status = new String(in.readAllBytes(), US_ASCII);
            int at = status.indexOf("VmHWM:");
            return at < 0
                    ? OptionalLong.empty()
                    : OptionalLong.of(1024
                            * Long.parseLong(status.substring(at + 6, status.indexOf("kB", at))
                                    .trim()));
        } catch (IOException notLinux) {
            return OptionalLong.empty();
        }
    }
}
