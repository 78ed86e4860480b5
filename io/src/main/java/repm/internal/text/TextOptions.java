package repm.internal.text;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import repm.Alphabet;
import repm.Orientation;
import repm.RepmException;
import repm.internal.input.Coding;

/**
 * How sources become a text.
 *
 * @param alphabet null to detect it
 * @param orientations those wanted besides F
 * @param insists whether it is an error if the alphabet has only F, or the others are just left out
 * @param orientsFirstGenome false leaves the first genome forward only, which is all that matches between two need
 */
public record TextOptions(
        @Nullable Alphabet alphabet,
        Set<Orientation> orientations,
        boolean insists,
        boolean orientsFirstGenome,
        boolean ignoreMasked) {
    /** Returns whether an alphabet cannot give what is insisted on. */
    public boolean conflictsWith(Alphabet actual) {
        return insists && actual != Alphabet.DNA && !Set.of(Orientation.F).containsAll(orientations);
    }

    /** Describes the request for another orientation of something that is not DNA. */
    public static RepmException onlyForward(String what, Coding coding) {
        return new RepmException(
                what + " is " + coding.name() + ", which has only the forward orientation; use --orientation F.");
    }
}
