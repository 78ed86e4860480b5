package repm.internal.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import repm.Orientation;
import repm.internal.build.IndexRequest;
import repm.internal.index.Index;
import repm.internal.input.Source;
import repm.internal.io.TextOut;
import repm.internal.job.Indexes;
import repm.internal.job.Search;
import repm.internal.job.Workspace;
import repm.internal.text.TextOptions;

@Command(
        description = "Build the index of one or more genomes, or go on with a build that was stopped.",
        footer = {"  repm index examples/a.fa", "  repm index examples/a.fa examples/b.fa --memory 256M -o both.repm"})
final class IndexCommand extends Job {
    @Parameters(arity = "1..*", paramLabel = "FASTA", description = "One genome a file; - is standard input.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            order = 1,
            description = "Default: NAME.repm in the working directory.")
    @Nullable
    Path output;

    @Option(names = "--wide", order = 2, description = "Use 11-byte cells, as texts past 2^32 positions do anyway.")
    boolean wide;

    @Option(names = "--dry-run", order = 3, description = "Print the plan and stop.")
    boolean dryRun;

    @Option(names = "--force", order = 4, description = "Rebuild an index that is up to date, or damaged.")
    boolean force;

    @Mixin
    OrientationOptions orientations = new OrientationOptions();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    String run(Workspace workspace, OutputStream out) {
        List<Source> sources = sources(workspace, files);
        Set<Orientation> wanted = orientations.orElse(sources.size() > 1 ? Search.BOTH_STRANDS : Search.FORWARD);
        IndexRequest request = new IndexRequest(
                sources,
                new TextOptions(reading.alphabet, wanted, orientations.isStated(), true, reading.ignoreMasked),
                wide);
        Indexes indexes = new Indexes(workspace);
        Path folder = output == null
                ? indexes.defaultFolder(request)
                : workspace.directory().resolve(output);
        if (dryRun) {
            new TextOut(out, "standard output")
                    .add(indexes.plan(folder, request, force))
                    .add('\n')
                    .flush();
            return "planned " + folder;
        }
        try (Index index = indexes.ensure(folder, request, force)) {
            return folder + " holds " + count(index.manifest().cells(), "suffix", "suffixes") + "; done";
        }
    }
}
