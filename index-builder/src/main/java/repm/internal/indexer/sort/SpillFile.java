package repm.internal.indexer.sort;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import repm.internal.store.DiskFile;

/** A scratch file that hands out extents to {@link Pile}s. Space that is never written stays a hole. */
final class SpillFile implements AutoCloseable {
    final DiskFile file;

    private final AtomicLong used = new AtomicLong();

    SpillFile(Path tempDir) {
        file = DiskFile.scratch(tempDir);
    }

    long allocate(long bytes) {
        return used.getAndAdd(bytes);
    }

    /** Hands out the same space again, which spares the system from finding new pages and blocks. */
    void reuse() {
        used.set(0);
    }

    @Override
    public void close() {
        file.close();
    }
}
