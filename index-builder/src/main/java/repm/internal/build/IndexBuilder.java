package repm.internal.build;

import java.util.function.Consumer;
import java.util.function.Supplier;
import repm.internal.build.sort.SortPlan;
import repm.internal.build.sort.SuffixSorter;
import repm.internal.index.BlockTable;
import repm.internal.index.CellFormat;
import repm.internal.index.Index;
import repm.internal.index.IndexFolder;
import repm.internal.index.Manifest;
import repm.internal.index.NativeLibraries;
import repm.internal.input.Source;
import repm.internal.io.Budget;
import repm.internal.io.DiskFile;
import repm.internal.io.Progress;
import repm.internal.text.Text;
import repm.internal.text.TextFile;
import repm.internal.text.TextPacker;
import repm.internal.text.TextSummary;

/**
 * Builds an index in a locked folder, going on from an earlier attempt where it can.
 *
 * <p>The text is always packed afresh: that is quick, and its manifest then tells whether the cells in the journal are
 * those of the same sources and options, even if the sources are pipes.
 */
public final class IndexBuilder {
    /** A temporary index below this size is sorted in less time than LMDB and Chronicle take to start. */
    private static final long SMALL_CELLS = 4_000_000;

    private final IndexRequest request;
    private final IndexFolder folder;
    private final Budget budget;
    private final Progress progress;
    private Consumer<BuildStep> steps = step -> {};
    private Consumer<Text> textCheck = text -> {};

    public IndexBuilder(IndexRequest request, IndexFolder folder, Budget budget, Progress progress) {
        this.request = request;
        this.folder = folder;
        this.budget = budget;
        this.progress = progress;
    }

    IndexBuilder observedBy(Consumer<BuildStep> observer) {
        steps = observer;
        return this;
    }

    /** Sets a check that may refuse the packed text, before any time goes into sorting it. */
    public IndexBuilder checkingText(Consumer<Text> check) {
        textCheck = check;
        return this;
    }

    /** Reads the sources and returns the plan in words, leaving nothing new behind. */
    public String dryRun() {
        return tidily(() -> {
            DiskPlan plan = new DiskPlan(SortPlan.of(pack(), budget), folder.path(), 0);
            plan.requireSpace();
            String description = plan.describe();
            folder.discardUnlessResumable();
            return description;
        });
    }

    /** Builds the index to last. An older one in the folder stays whole until then. */
    public Index build() {
        preloadLibraries();
        return tidily(() -> complete(pack()));
    }

    /** Builds an index that will be deleted after use. If it is small, it is never sealed. */
    public Index buildTemporary() {
        long bytes = 0;
        for (Source source : request.sources()) {
            bytes += source.size();
        }
        if (bytes > SMALL_CELLS) {
            preloadLibraries();
        }
        return tidily(() -> {
            Manifest manifest = pack();
            return manifest.cells() < SMALL_CELLS
                    ? new Index(folder.unfinished(), manifest, sort(manifest, false))
                    : complete(manifest);
        });
    }

    /** Packs the text and stops. The result has no cells to scan, and is never sealed. */
    public Index buildTextOnly() {
        return tidily(() -> Index.ofText(folder.unfinished(), pack()));
    }

    private static void preloadLibraries() {
        NativeLibraries.preloadCatalog();
        NativeLibraries.preloadMapping();
    }

    private <T> T tidily(Supplier<T> work) {
        try {
            folder.promote();
            return work.get();
        } catch (RuntimeException e) {
            folder.discardUnlessResumable();
            throw e;
        }
    }

    private Manifest pack() {
        TextSummary text = TextPacker.pack(request.sources(), request.options(), folder.unfinished(), budget, progress);
        steps.accept(BuildStep.TEXT_PACKED);
        try (Text packed = new Text(folder.unfinished(), text)) {
            textCheck.accept(packed);
        }
        return new Manifest(
                text,
                request.wide()
                        ? CellFormat.WIDE
                        : CellFormat.holding(text.layout().length()));
    }

    private Index complete(Manifest manifest) {
        BlockTable blocks = sort(manifest, true);
        for (TextFile file : TextFile.values()) {
            DiskFile.sync(folder.unfinished().resolve(file.fileName()));
        }
        steps.accept(BuildStep.FILES_SYNCED);
        folder.seal();
        steps.accept(BuildStep.SEALED);
        folder.promote();
        steps.accept(BuildStep.PROMOTED);
        return new Index(folder.path(), manifest, blocks);
    }

    private BlockTable sort(Manifest manifest, boolean durable) {
        SortPlan plan = SortPlan.of(manifest, budget);
        boolean attempted = folder.hasJournal();
        if (durable && !attempted) {
            announce(new DiskPlan(plan, folder.path(), 0));
        }
        try (Text text = new Text(folder.unfinished(), manifest.text());
                Journal journal = new Journal(folder, manifest, durable, steps)) {
            journal.prepareFile();
            if (durable && attempted) {
                journal.reportEarlier(progress);
                announce(new DiskPlan(plan, folder.path(), journal.durableCells()));
            }
            steps.accept(BuildStep.JOURNAL_BEGUN);
            if (journal.durableCells() < manifest.cells()) {
                SuffixSorter.sort(text, plan, journal, progress);
            }
            return journal.finish();
        }
    }

    private void announce(DiskPlan plan) {
        progress.note(plan.describe());
        plan.requireSpace();
    }
}
