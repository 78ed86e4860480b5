package repm.internal.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command whose results go to standard output or to a file. */
abstract class WritingCommand extends Job {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 40,
            description = "Default: standard output. The file appears only when complete; .gz compresses.")
    @Nullable
    Path output;
}
