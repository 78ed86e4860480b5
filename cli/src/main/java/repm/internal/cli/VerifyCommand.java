package repm.internal.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import repm.internal.build.IndexVerifier;
import repm.internal.index.Index;
import repm.internal.job.Workspace;

@Command(
        description = "Check every checksum of an index.",
        footer = {"  repm index examples/a.fa", "  repm verify a.repm --deep"})
final class VerifyCommand extends Job {
    @Parameters(arity = "0..1", paramLabel = "INDEX", description = "Default: the only index in the working directory.")
    @Nullable
    Path folder;

    @Option(names = "--deep", order = 1, description = "Also check order, LCP and BWT against the text.")
    boolean deep;

    @Override
    String run(Workspace workspace, OutputStream out) {
        try (Index index = InfoCommand.open(workspace, folder)) {
            IndexVerifier verifier = new IndexVerifier(index, workspace.beside(index.folder()), workspace.progress());
            verifier.checkChecksums();
            if (deep) {
                verifier.checkCells();
            }
            return index.folder() + " is sound; checked "
                    + count(index.manifest().cells(), "cell", "cells");
        }
    }
}
