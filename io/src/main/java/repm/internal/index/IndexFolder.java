package repm.internal.index;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import repm.RepmException;
import repm.internal.io.DiskFile;
import repm.internal.io.Failures;
import repm.internal.text.TextFile;

/**
 * The folder of an index, locked for building. A build works in the subfolder {@code unfinished}, seals it, and only
 * then moves its files up, the seal last. Only files with an index's own names are ever deleted.
 */
public final class IndexFolder implements AutoCloseable {
    public static final String EXTENSION = ".repm";
    public static final String SLB = "index.slb";
    public static final String CATALOG = "catalog.lmdb";

    static final String SEAL = "format";
    static final String SEAL_DRAFT = "format.draft";

    private static final String LOCK = "repm.lock";
    private static final String UNFINISHED = "unfinished";

    /** Closing any channel to a file drops the process's locks on it, so threads must not meet at the lock file. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final Path realPath;
    private final DiskFile lock;

    private IndexFolder(Path path, Path realPath, DiskFile lock) {
        this.path = path;
        this.realPath = realPath;
        this.lock = lock;
    }

    public static boolean isSealed(Path folder) {
        return Files.isRegularFile(folder.resolve(SEAL)) && isOurs(folder);
    }

    /** Returns whether repm made a folder, finished or not. */
    public static boolean isOurs(Path folder) {
        return Files.exists(folder.resolve(LOCK))
                || (Files.exists(folder.resolve(SLB)) && Files.exists(folder.resolve(SEAL)));
    }

    /** Returns whether something other than an empty folder or one of ours is in the way. */
    public static boolean isForeign(Path path) {
        String[] entries = path.toFile().list();
        return Files.exists(path) && (entries == null || (entries.length > 0 && !isOurs(path)));
    }

    /** Creates or reopens a folder and locks it; empty if another builder holds it. */
    public static Optional<IndexFolder> lock(Path path) {
        if (isForeign(path)) {
            throw new RepmException(path + " exists and is not a repm index; move it away or choose another name.");
        }
        try {
            Path realPath = (Files.exists(path) ? path : Files.createDirectories(path)).toRealPath();
            if (!HELD.add(realPath)) {
                return Optional.empty();
            }
            boolean locked = false;
            try {
                DiskFile lock = DiskFile.toUpdate(path.resolve(LOCK));
                locked = lock.channel().tryLock() != null;
                if (!locked) {
                    lock.close();
                }
                return locked ? Optional.of(new IndexFolder(path, realPath, lock)) : Optional.empty();
            } finally {
                if (!locked) {
                    HELD.remove(realPath);
                }
            }
        } catch (IOException e) {
            throw Failures.of("create", path, e);
        }
    }

    public Path path() {
        return path;
    }

    /** Returns the folder that a build works in, creating it if need be. */
    public Path unfinished() {
        try {
            return Files.createDirectories(path.resolve(UNFINISHED));
        } catch (IOException e) {
            throw Failures.of("create", path.resolve(UNFINISHED), e);
        }
    }

    /** Returns whether an earlier build left work that may be worth resuming. */
    public boolean hasJournal() {
        return Files.exists(path.resolve(UNFINISHED).resolve(CATALOG));
    }

    /** Marks the build as whole. Its files must be synced. */
    public void seal() {
        try {
            Seal.write(unfinished());
        } catch (IOException e) {
            throw Failures.of("write", unfinished().resolve(SEAL), e);
        }
    }

    /** Makes a sealed build the index, if there is one. Safe to repeat after a crash at any point. */
    public void promote() {
        Path from = path.resolve(UNFINISHED);
        if (!Files.exists(from.resolve(SEAL))) {
            return;
        }
        try {
            Files.deleteIfExists(path.resolve(SEAL));
            for (String name : ownFiles()) {
                if (name.equals(SEAL)) {
                    DiskFile.sync(path);
                }
                if (Files.exists(from.resolve(name))) {
                    Files.move(from.resolve(name), path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                }
            }
            DiskFile.sync(path);
            deleteIfEmpty(from);
        } catch (IOException e) {
            throw Failures.of("write", path, e);
        }
    }

    /** Deletes an unfinished build that has no journal, and then the folder too unless it holds an index. */
    public void discardUnlessResumable() {
        if (hasJournal() || Files.exists(path.resolve(UNFINISHED).resolve(SEAL))) {
            return;
        }
        deleteOwnFiles(path.resolve(UNFINISHED));
        if (!isSealed(path)) {
            deleteOwnFiles(path);
        }
    }

    /** Deletes the index. Files that someone else put there stay, with the folder. */
    public void delete() {
        deleteOwnFiles(path.resolve(UNFINISHED));
        deleteOwnFiles(path);
    }

    private static void deleteOwnFiles(Path folder) {
        try {
            Files.deleteIfExists(folder.resolve(SEAL));
            for (String name : ownFiles()) {
                Files.deleteIfExists(folder.resolve(name));
            }
            Files.deleteIfExists(folder.resolve(LOCK));
            deleteIfEmpty(folder);
        } catch (IOException e) {
            throw Failures.of("delete", folder, e);
        }
    }

    private static void deleteIfEmpty(Path folder) throws IOException {
        String[] entries = folder.toFile().list();
        if (entries != null && entries.length == 0 && !Files.isSymbolicLink(folder) && !folder.endsWith(".")) {
            Files.delete(folder);
        }
    }

    private static List<String> ownFiles() {
        List<String> names = new ArrayList<>();
        for (TextFile file : TextFile.values()) {
            names.add(file.fileName());
        }
        names.addAll(List.of(SLB, CATALOG, SEAL_DRAFT, SEAL));
        return names;
    }

    @Override
    public void close() {
        lock.close();
        HELD.remove(realPath);
    }
}
