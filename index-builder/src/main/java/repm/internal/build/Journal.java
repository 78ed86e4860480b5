package repm.internal.build;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import repm.RepmException;
import repm.internal.build.sort.SlbTarget;
import repm.internal.index.BlockTable;
import repm.internal.index.Catalog;
import repm.internal.index.IndexFolder;
import repm.internal.index.LcpPatcher;
import repm.internal.index.Manifest;
import repm.internal.index.SlbBlock;
import repm.internal.index.SlbWriter;
import repm.internal.io.DiskFile;
import repm.internal.io.Workers;

/**
 * The SLB file of a build, and the record of how much of it is durable. While the sorter works, a thread takes each
 * finished prefix, checksums its blocks, syncs the file, and only then writes to the catalog.
 */
final class Journal implements SlbTarget, AutoCloseable {
    private final Manifest manifest;
    private final BlockTable blocks;
    private final DiskFile slb;
    private final SlbBlock reader;
    private final @Nullable Catalog catalog;
    private final Consumer<BuildStep> steps;
    private final long resumedCells;
    private final Thread recorder;

    /** Finished ranges that do not touch the finished prefix yet, from their first cells to their ends. */
    private final Map<Long, Long> islands = new HashMap<>();

    private long prefix;
    private int recordedBlocks;
    private boolean closing;
    private @Nullable Throwable failure;

    /**
     * Opens the SLB file in a folder, keeping what an earlier build of the same manifest made durable.
     *
     * @param durable false for a throw-away index too small to be worth a catalog, syncing or mapping
     */
    Journal(Path folder, Manifest manifest, boolean durable, Consumer<BuildStep> steps) {
        this.manifest = manifest;
        this.steps = steps;
        blocks = new BlockTable(manifest.cells());
        slb = DiskFile.toUpdate(folder.resolve(IndexFolder.SLB));
        reader = new SlbBlock(slb, manifest.format(), blocks);
        try {
            catalog = durable ? openCatalog(folder.resolve(IndexFolder.CATALOG)) : null;
        } catch (RuntimeException e) {
            slb.close();
            throw e;
        }
        resumedCells = blocks.firstCell(recordedBlocks);
        prefix = resumedCells;
        recorder = Workers.start("repm-journal", this::record);
    }

    private Catalog openCatalog(Path path) {
        if (Files.exists(path) && slb.length() == manifest.slbBytes()) {
            try (Catalog earlier = Catalog.toRead(path)) {
                int durable = earlier.describes(manifest) ? earlier.readBlocks(blocks) : 0;
                while (recordedBlocks < durable && reader.measure(recordedBlocks) == blocks.entry(recordedBlocks)) {
                    recordedBlocks++;
                }
            } catch (RepmException torn) {
                recordedBlocks = 0; // A crash while LMDB creates its file leaves one that it cannot open.
            }
        }
        if (recordedBlocks > 0) {
            return Catalog.toWrite(path);
        }
        DiskFile.toWrite(path).close();
        Catalog fresh = Catalog.toWrite(path);
        try {
            fresh.begin(manifest);
            return fresh;
        } catch (RuntimeException e) {
            fresh.close();
            throw e;
        }
    }

    /** Gives the file its full length, as a hole after the durable cells. */
    void prepareFile() {
        if (resumedCells == 0) {
            slb.setLength(0);
        }
        slb.setLength(manifest.slbBytes());
        if (catalog != null) {
            DiskFile.sync(requireNonNull(slb.path().getParent()));
        }
    }

    @Override
    public long durableCells() {
        return resumedCells;
    }

    @Override
    public SlbWriter writer(long from, long to) {
        return new SlbWriter(slb, manifest.format(), from, to, catalog != null).skippingTo(resumedCells);
    }

    @Override
    public LcpPatcher patcher() {
        return new LcpPatcher(slb, manifest.format(), resumedCells);
    }

    @Override
    public synchronized void finished(long from, long to) {
        Workers.rethrow(failure);
        islands.put(Math.max(from, resumedCells), to);
        for (Long end; (end = islands.remove(prefix)) != null; ) {
            prefix = end;
        }
        notifyAll();
    }

    private void record() {
        try {
            for (int ready; (ready = awaitBlocks()) > recordedBlocks; recordedBlocks = ready) {
                for (int block = recordedBlocks; block < ready; block++) {
                    blocks.set(block, reader.measure(block));
                }
                if (catalog != null) {
                    slb.sync();
                    steps.accept(BuildStep.CELLS_SYNCED);
                    catalog.recordDurable(blocks, recordedBlocks, ready);
                    steps.accept(BuildStep.CELLS_RECORDED);
                }
            }
        } catch (RuntimeException | Error | InterruptedException e) {
            synchronized (this) {
                failure = e;
            }
        }
    }

    private synchronized int awaitBlocks() throws InterruptedException {
        while (!closing && blocks.blocksBefore(prefix) <= recordedBlocks) {
            wait();
        }
        return blocks.blocksBefore(prefix);
    }

    /** Waits until every cell is recorded, and returns the checksums. */
    BlockTable finish() {
        drain();
        synchronized (this) {
            Workers.rethrow(failure);
        }
        if (recordedBlocks != blocks.count()) {
            throw new IllegalStateException(
                    "Only " + recordedBlocks + " of " + blocks.count() + " blocks were written");
        }
        return blocks;
    }

    private void drain() {
        synchronized (this) {
            closing = true;
            notifyAll();
        }
        Workers.join(recorder);
    }

    /** Records what is finished, also after a failure, and closes the files. */
    @Override
    public void close() {
        try (slb;
                catalog) {
            drain();
        }
    }
}
