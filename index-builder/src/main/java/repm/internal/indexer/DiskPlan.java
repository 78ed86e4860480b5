package repm.internal.indexer;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import repm.Progress;
import repm.RepmException;
import repm.internal.indexer.sort.SortPlan;
import repm.internal.resources.Sizes;
import repm.internal.store.Failures;

/** The disk space that the rest of a build needs. */
final class DiskPlan {
    private final SortPlan plan;
    private final Path folder;
    private final long slbBytes;

    DiskPlan(SortPlan plan, Path folder, long durableCells) {
        this.plan = plan;
        this.folder = folder;
        slbBytes = (plan.manifest().cells() - durableCells)
                * plan.manifest().format().bytes();
    }

    /** Returns the plan of a sort that writes no SLB file. */
    static DiskPlan ofSearch(SortPlan plan) {
        return new DiskPlan(plan, plan.budget().tempDir(), plan.manifest().cells());
    }

    /** Tells the plan, and refuses it if it does not fit. */
    void announce(Progress progress) {
        progress.note(describe());
        requireSpace();
    }

    String describe() {
        return "Plan: " + plan.manifest().cells() + " suffixes in about " + Sizes.count(plan.rounds(), "round")
                + "; "
                + (slbBytes == 0
                        ? Sizes.format(plan.scratchBytes()) + " of disk"
                        : Sizes.format(slbBytes) + " of disk for the index and " + Sizes.format(plan.scratchBytes()))
                + " for scratch; " + Sizes.format(plan.budget().bytes()) + " of working memory on "
                + plan.budget().workers() + " threads, with the text " + (plan.resident() ? "in memory." : "on disk.");
    }

    /** Refuses a build that cannot finish. */
    void requireSpace() {
        Path tempDir = plan.budget().tempDir();
        Failures.run("read", tempDir, () -> {
            boolean shared = Files.getAttribute(folder, "unix:dev").equals(Files.getAttribute(tempDir, "unix:dev"));
            require(folder, shared ? slbBytes + plan.scratchBytes() : slbBytes);
            require(tempDir, plan.scratchBytes());
        });
    }

    private static void require(Path place, long bytes) {
        File file = place.toAbsolutePath().toFile();
        // Some network file systems report no size at all.
        if (file.getTotalSpace() > 0 && file.getUsableSpace() < bytes) {
            throw new RepmException("The disk of " + place + " has " + Sizes.format(file.getUsableSpace())
                    + " free but the build needs " + Sizes.format(bytes)
                    + "; free some space, or use another disk (-o for an index, --temp-dir for scratch).");
        }
    }
}
