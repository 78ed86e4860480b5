package repm.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import repm.Alphabet;

/** How sequence files are read. */
final class ReadingOptions {
    @Option(
            names = "--alphabet",
            paramLabel = "KIND",
            order = 60,
            description = "dna, protein or text. Default: detected.")
    @Nullable
    Alphabet alphabet;

    @Option(names = "--ignore-masked", order = 61, description = "Treat lower case as wildcards.")
    boolean ignoreMasked;
}
