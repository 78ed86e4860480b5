package repm.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import repm.Progress;

/** Holds each thread of a scan after its first task until eight have one, or the first would do all of a tiny scan. */
final class Crowd implements Progress {
    static final int SIZE = 8;

    private static final AtomicLong SCANS = new AtomicLong();

    private volatile CountDownLatch missing = new CountDownLatch(0);

    /** Returns how many scans have been held so. */
    static long scans() {
        return SCANS.get();
    }

    @Override
    public void begin(String phase, long blocks) {
        boolean held = phase.equals("scanning") && blocks >= SIZE;
        missing = new CountDownLatch(held ? SIZE : 0);
        SCANS.addAndGet(held ? 1 : 0);
    }

    @Override
    public void advance(long units) {
        missing.countDown();
        try {
            assertThat(missing.await(1, TimeUnit.MINUTES))
                    .as("eight threads scan")
                    .isTrue();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
