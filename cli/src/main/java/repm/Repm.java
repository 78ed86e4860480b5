package repm;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import repm.internal.build.IndexRequest;
import repm.internal.index.Index;
import repm.internal.input.Source;
import repm.internal.io.Progress;
import repm.internal.io.Workers;
import repm.internal.job.Indexes;
import repm.internal.job.Search;
import repm.internal.job.Workspace;
import repm.internal.text.TextOptions;

/**
 * Builds and opens indexes. An instance is an immutable set of settings; each {@code with} method returns a new one.
 *
 * <p>Failures that a user can act on, such as bad input or a full disk, are {@link RepmException}s. So is an
 * interrupt of the calling thread, which ends that call and no other.
 */
public final class Repm {
    private static final long LEAST_MEMORY = 16L << 20;

    private final long memory;
    private final int threads;
    private final @Nullable Path tempDir;
    private final TextOptions text;
    private final Consumer<String> warnings;

    /** Uses half of the heap, at most 1.5 GiB, and all cores. It detects the alphabet and indexes both strands of DNA. */
    public Repm() {
        this(
                Math.min(3L << 29, Runtime.getRuntime().maxMemory() / 2),
                Runtime.getRuntime().availableProcessors(),
                null,
                new TextOptions(null, Search.BOTH_STRANDS, false, true, false),
                warning -> System.getLogger("repm").log(System.Logger.Level.WARNING, warning));
    }

    private Repm(long memory, int threads, @Nullable Path tempDir, TextOptions text, Consumer<String> warnings) {
        this.memory = memory;
        this.threads = threads;
        this.tempDir = tempDir;
        this.text = text;
        this.warnings = warnings;
    }

    /** Sets the bytes of heap that one build or one search may use; at least 16 MiB. */
    public Repm withMemory(long bytes) {
        Query.require(bytes >= LEAST_MEMORY, "The memory must be at least 16 MiB");
        return new Repm(bytes, threads, tempDir, text, warnings);
    }

    /** Sets the threads that one build or one search may use. */
    public Repm withThreads(int count) {
        Query.require(count >= 1, "There must be at least one thread");
        return new Repm(memory, count, tempDir, text, warnings);
    }

    /** Sets where to spill what does not fit in memory, which is otherwise beside the index. */
    public Repm withTempDir(Path folder) {
        return new Repm(memory, threads, folder, text, warnings);
    }

    /** States the alphabet of the files to index. */
    public Repm withAlphabet(Alphabet alphabet) {
        return with(new TextOptions(alphabet, text.orientations(), text.insists(), true, text.ignoreMasked()));
    }

    /** Sets the orientations to index. F is always there, and each other one adds as much again. */
    public Repm withOrientations(Orientation first, Orientation... others) {
        return with(new TextOptions(text.alphabet(), EnumSet.of(first, others), true, true, text.ignoreMasked()));
    }

    /** Sets whether lower case is indexed as wildcards. */
    public Repm withMaskedIgnored(boolean ignored) {
        return with(new TextOptions(text.alphabet(), text.orientations(), text.insists(), true, ignored));
    }

    private Repm with(TextOptions options) {
        return new Repm(memory, threads, tempDir, options, warnings);
    }

    /** Sets who hears of empty records and the like, which is otherwise the system logger {@code repm}. */
    public Repm withWarnings(Consumer<String> listener) {
        return new Repm(memory, threads, tempDir, text, listener);
    }

    /**
     * Opens the index of some genomes, first building it or going on with its build unless it is up to date.
     *
     * @param genomes one sequence file each
     */
    public RepeatIndex index(List<Path> genomes, Path folder) {
        Query.require(!genomes.isEmpty(), "There must be at least one genome");
        IndexRequest request =
                new IndexRequest(genomes.stream().map(Source::new).toList(), text, false);
        Workspace workspace = workspace();
        return new RepeatIndex(new Indexes(workspace).ensure(folder, request, false), workspace);
    }

    /** Opens a finished index, whether the library or the command line built it. */
    public RepeatIndex open(Path folder) {
        Workspace workspace = workspace();
        return new RepeatIndex(Index.open(folder), workspace);
    }

    private Workspace workspace() {
        if (!Object.class.getModule().isOpen("sun.nio.ch", Repm.class.getModule())) {
            throw new RepmException(
                    "repm needs access to the JDK's buffers; start Java with @lib/jvm.options from its archive.");
        }
        Workers.endIfInterrupted();
        return new Workspace(Path.of(""), memory, threads, tempDir, new Progress() {
            @Override
            public void begin(String phase, long total) {
                Workers.endIfInterrupted();
            }

            @Override
            public void advance(long units) {
                Workers.endIfInterrupted();
            }

            @Override
            public void warn(String sentence) {
                warnings.accept(sentence);
            }
        });
    }
}
