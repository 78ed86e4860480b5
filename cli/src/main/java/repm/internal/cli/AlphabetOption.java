package repm.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import repm.Alphabet;

/** The alphabet of sequence files, if the user states it. */
class AlphabetOption {
    @Option(
            names = "--alphabet",
            paramLabel = "KIND",
            order = 60,
            description = "dna, protein or text. Default: detected.")
    @Nullable
    Alphabet alphabet;
}
