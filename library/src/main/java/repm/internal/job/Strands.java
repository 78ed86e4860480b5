package repm.internal.job;

import java.util.Set;
import java.util.stream.Collectors;
import repm.Orientation;

/** The usual sets of orientations, and how they are written. */
public final class Strands {
    public static final Set<Orientation> FORWARD = Set.of(Orientation.F);
    public static final Set<Orientation> BOTH = Set.of(Orientation.F, Orientation.P);

    private Strands() {}

    public static String spell(Set<Orientation> orientations) {
        return orientations.stream().sorted().map(Orientation::name).collect(Collectors.joining(","));
    }
}
