package repm.internal.job;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import repm.RepmException;
import repm.internal.build.IndexBuilder;
import repm.internal.build.IndexRequest;
import repm.internal.index.Index;
import repm.internal.index.IndexFolder;
import repm.internal.input.Source;

/**
 * An index for the length of one job. A temporary one is deleted once the job has succeeded; after a failure it stays,
 * if it took long enough to be journalled, for the same command to go on from.
 */
public final class Lease implements AutoCloseable {
    private static final String TEMPORARY = IndexFolder.EXTENSION + ".tmp";

    private final Index index;
    private final @Nullable IndexFolder temporary;
    private final @Nullable Thread hook;
    private boolean succeeded;

    private Lease(Index index, @Nullable IndexFolder temporary) {
        this.index = index;
        this.temporary = temporary;
        hook = temporary == null ? null : Interruptible.watch(temporary);
    }

    /** Leases an index that stays. */
    public static Lease of(Index index) {
        return new Lease(index, null);
    }

    /** Leases a matching index in the working directory, or else a temporary one. */
    public static Lease of(IndexRequest request, Workspace workspace) {
        return take(request, workspace, IndexBuilder::buildTemporary);
    }

    /** Likewise, but a temporary index has only its text. */
    public static Lease ofText(IndexRequest request, Workspace workspace) {
        return take(request, workspace, IndexBuilder::buildTextOnly);
    }

    private static Lease take(IndexRequest request, Workspace workspace, Function<IndexBuilder, Index> build) {
        request.sources().forEach(Source::requireReadable);
        Indexes indexes = new Indexes(workspace);
        Optional<Index> matching = indexes.matching(request);
        if (matching.isPresent()) {
            workspace.progress().note("Using the index " + matching.get().folder() + ".");
            return of(matching.get());
        }
        IndexFolder folder = lockTemporary(workspace.budget().tempDir(), request.defaultName());
        try {
            folder.promote();
            Optional<Index> left = leftOver(folder, request);
            return new Lease(
                    left.isPresent()
                            ? left.get()
                            : Interruptible.run(folder, () -> build.apply(indexes.builder(request, folder))),
                    folder);
        } catch (RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    private static Optional<Index> leftOver(IndexFolder folder, IndexRequest request) {
        try {
            return Indexes.ifUpToDate(folder.path(), request);
        } catch (RepmException damaged) {
            return Optional.empty();
        }
    }

    /** The name is predictable so that a rerun finds it. Jobs that run at once take the next free one. */
    private static IndexFolder lockTemporary(Path parent, String name) {
        for (int attempt = 1; ; attempt++) {
            Path path = parent.resolve(name + (attempt == 1 ? "" : "-" + attempt) + TEMPORARY);
            Optional<IndexFolder> folder = IndexFolder.isForeign(path) ? Optional.empty() : IndexFolder.lock(path);
            if (folder.isPresent()) {
                return folder.get();
            }
        }
    }

    public Index index() {
        return index;
    }

    /** Returns the folder that the user knows the index by. */
    public Path folder() {
        return temporary == null ? index.folder() : temporary.path();
    }

    /** Marks the job as done, so that a temporary index is no longer needed. */
    public void succeed() {
        succeeded = true;
    }

    @Override
    public void close() {
        try (temporary) {
            index.close();
            if (temporary != null && succeeded) {
                temporary.delete();
            } else if (temporary != null) {
                temporary.discardUnlessResumable();
            }
        } finally {
            if (hook != null) {
                Interruptible.release(hook);
            }
        }
    }
}
