package repm.internal.store;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import repm.internal.resources.DirectBuffer;

/** Appends longs to a new {@link CheckedFile}. */
public final class CheckedFileWriter implements AutoCloseable {
    private final DiskFile file;
    private final long[] page = new long[CheckedFile.PAGE_WORDS];

    private final long[] earlier = new long[CheckedFile.PAGE_WORDS];
    private long earlierNumber = -1;
    private int filled;
    private long pages;
    private int digest;

    public CheckedFileWriter(Path path) {
        file = DiskFile.toWrite(path);
    }

    public long size() {
        return (pages << CheckedFile.PAGE_BITS) + filled;
    }

    public void add(long word) {
        page[filled++] = word;
        if (filled == page.length) {
            digest = writePage();
            filled = 0;
            pages++;
        }
    }

    /** Reads back a word. Cheap for sweeps in either direction. */
    public long get(long index) {
        long number = index >>> CheckedFile.PAGE_BITS;
        int within = (int) index & (CheckedFile.PAGE_WORDS - 1);
        if (number == pages) {
            return page[within];
        }
        if (number != earlierNumber) {
            file.read(number * CheckedFile.PAGE_BYTES, earlier, 0, earlier.length);
            earlierNumber = number;
        }
        return earlier[within];
    }

    /** Writes the last page. */
    public CheckedFile.Identity finish() {
        return new CheckedFile.Identity(size(), filled == 0 ? digest : writePage());
    }

    private int writePage() {
        try (DirectBuffer loan = DirectBuffer.borrow(CheckedFile.PAGE_BYTES)) {
            ByteBuffer stage = loan.bytes();
            stage.clear().asLongBuffer().put(page, 0, filled);
            int checksum = CheckedFile.checksum(stage.limit(8 * filled), pages);
            int newDigest = CheckedFile.digest(digest, checksum);
            stage.limit(8 * filled + 8).putInt(checksum).putInt(newDigest).flip();
            file.write(pages * CheckedFile.PAGE_BYTES, stage);
            return newDigest;
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
