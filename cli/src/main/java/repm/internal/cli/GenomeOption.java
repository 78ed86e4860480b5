package repm.internal.cli;

import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import repm.internal.input.Input;
import repm.internal.report.table.GivenGenomes;
import repm.internal.report.table.Place;
import repm.internal.report.table.TableFacts;

/** One genome of several, for output that cannot tell two records of one name apart. */
final class GenomeOption {
    @Option(
            names = "--genome",
            paramLabel = "NAME",
            order = 45,
            description =
                    "Take only the copies in this genome, which is named after its file. BED, bedGraph and GFF3 need it where genomes share a record name.")
    @Nullable
    String name;

    /** Returns the name with a character for each byte, or null. */
    @Nullable
    String bytes() {
        return name == null ? null : Input.bytesOf(name);
    }

    /** Returns the test of a search's copies, refusing a name that is not one of its genomes. */
    Optional<Predicate<Place>> among(TableFacts facts) {
        String chosen = bytes();
        if (chosen != null && !facts.genomes().contains(chosen)) {
            throw GivenGenomes.unknown(chosen, facts.genomes());
        }
        return chosen == null ? Optional.empty() : Optional.of(place -> place.genome.equals(chosen));
    }
}
