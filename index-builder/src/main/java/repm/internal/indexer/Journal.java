package repm.internal.indexer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import repm.Progress;
import repm.RepmException;
import repm.internal.index.BlockTable;
import repm.internal.index.Catalog;
import repm.internal.index.IndexFolder;
import repm.internal.index.LcpPatcher;
import repm.internal.index.Manifest;
import repm.internal.index.SlbBlock;
import repm.internal.index.SlbWriter;
import repm.internal.indexer.sample.RangeMinima;
import repm.internal.indexer.sort.SortTarget;
import repm.internal.resources.Workers;
import repm.internal.store.DiskFile;

/**
 * The SLB file of a build, and the record of how much of it is durable. While the sorter works, a thread takes each
 * finished prefix, syncs the file, and only then writes its blocks' checksums to the catalog.
 */
final class Journal implements SortTarget, AutoCloseable {
    /**
     * A sync writes unfinished windows twice, so it waits for this many cells. It waits for fewer towards the end, so that
     * little is left for the last.
     */
    private static final long MOST_UNSYNCED = 1 << 24;

    private final Manifest manifest;
    private final BlockTable blocks;
    private final DiskFile slb;
    private final IndexFolder index;
    private final Path folder;
    private final @Nullable Catalog catalog;

    private final long resumedCells;
    private final Thread recorder;

    /** Finished ranges that do not touch the finished prefix yet, from their first cells to their ends. */
    private final Map<Long, Long> islands = new HashMap<>();

    private long prefix;
    private int recordedBlocks;
    private boolean foundDamage;
    private boolean closing;
    private @Nullable Throwable failure;

    /**
     * Opens the SLB file in a folder, keeping what an earlier build of the same manifest made durable.
     *
     * @param durable false for a throw-away index too small to be worth a catalog, syncing or mapping
     */
    Journal(IndexFolder index, Manifest manifest, boolean durable) {
        this.index = index;
        folder = index.unfinished();
        this.manifest = manifest;

        blocks = new BlockTable(manifest.cells());
        slb = DiskFile.toUpdate(folder.resolve(IndexFolder.SLB));

        try {
            catalog = durable ? openCatalog() : null;
        } catch (RuntimeException e) {
            slb.close();
            throw e;
        }
        resumedCells = blocks.firstCell(recordedBlocks);
        prefix = resumedCells;
        recorder = Workers.start("repm-journal", this::record);
    }

    /** Keeps the earlier journal's blocks as far as the file still holds them. */
    private Catalog openCatalog() {
        Path path = folder.resolve(IndexFolder.CATALOG);
        Optional<Catalog.Contents> earlier = Catalog.salvage(path);
        foundDamage = earlier.isEmpty() && Files.exists(path);
        if (earlier.isPresent() && isOfThisBuild(earlier.get()) && slb.length() == manifest.slbBytes()) {
            try (SlbBlock reader = new SlbBlock(slb, manifest.format(), blocks)) {
                for (;
                        recordedBlocks < earlier.get().durable()
                                && reader.measure(recordedBlocks)
                                        == earlier.get().blocks().entry(recordedBlocks);
                        recordedBlocks++) {
                    blocks.set(recordedBlocks, earlier.get().blocks().entry(recordedBlocks));
                }
            }
        }
        return Catalog.create(folder, new Catalog.Contents(manifest, blocks, recordedBlocks));
    }

    private boolean isOfThisBuild(Catalog.Contents contents) {
        return Arrays.equals(contents.manifest().encode(), manifest.encode());
    }

    /** Tells the user what became of an earlier build. */
    void reportEarlier(Progress progress) {
        if (foundDamage) {
            progress.warn("The journal of an earlier build is damaged; starting afresh.");
        } else if (resumedCells == 0) {
            progress.note("An earlier build left no finished work for these sources and options; starting afresh.");
        } else {
            progress.note("Resuming: " + resumedCells + " of " + manifest.cells() + " suffixes are sorted already.");
        }
    }

    /** Gives the file its full length, as a hole after the durable cells. */
    void prepareFile() {
        if (resumedCells == 0) {
            slb.setLength(0);
        }
        slb.setLength(manifest.slbBytes());
        if (catalog != null) {
            index.syncNames();
        }
    }

    @Override
    public long doneCells() {
        return resumedCells;
    }

    @Override
    public Range open(long from, long to, boolean continues) {
        SlbWriter writer =
                new SlbWriter(slb, manifest.format(), blocks, from, to, catalog != null).skippingTo(resumedCells);
        return new Range() {
            @Override
            public long nextTag() {
                return writer.nextCell();
            }

            @Override
            public void add(long[] cells, long[] lcps, int count) {
                writer.add(cells, lcps, count);
            }

            @Override
            public void finish(boolean isFinal) {
                writer.flush();
                if (isFinal) {
                    finished(from, to);
                }
            }

            @Override
            public void close() {
                writer.close();
            }
        };
    }

    @Override
    public void endRound(long from, long to, RangeMinima.@Nullable Queries deferred) {
        if (deferred != null) {
            LcpPatcher patcher = new LcpPatcher(slb, manifest.format(), blocks, resumedCells);
            deferred.answerAll(patcher::set);
            patcher.flush();
            finished(from, to);
        }
    }

    /** Learns that cells {@code [from, to)} are final, from any thread, in any order of ranges. */
    private synchronized void finished(long from, long to) {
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

                if (catalog != null) {
                    slb.sync();
                    catalog.recordDurable(blocks, recordedBlocks, ready);
                }
            }
        } catch (RuntimeException | Error | InterruptedException e) {
            synchronized (this) {
                failure = e;
            }
        }
    }

    private synchronized int awaitBlocks() throws InterruptedException {
        long recorded = blocks.firstCell(recordedBlocks);
        long due = recorded + Math.min(MOST_UNSYNCED, (manifest.cells() - recorded) / 8);
        while (!closing && (prefix < due || blocks.blocksBefore(prefix) <= recordedBlocks)) {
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
        if (catalog != null && !isRecordedWhole()) {
            throw new RepmException("The disk did not keep what was written to " + folder.resolve(IndexFolder.CATALOG)
                    + "; check it, and run the same command again.");
        }
        return blocks;
    }

    /** The seal will vouch for the catalog's bytes as they are read back, so those must be right. */
    private boolean isRecordedWhole() {
        return Catalog.salvage(folder.resolve(IndexFolder.CATALOG))
                .filter(this::isOfThisBuild)
                .filter(read -> IntStream.range(0, blocks.count())
                        .allMatch(block -> read.blocks().entry(block) == blocks.entry(block)))
                .isPresent();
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
