package repm.internal.scan.family;

import repm.internal.scan.FamilySink;
import repm.internal.scan.Scan;
import repm.internal.scan.family.MaximalRepeats.FamilyQuery;

/**
 * Maximal words that occur exactly once in each of several genomes, on either strand if both are searched: the maximal
 * repeats that have as many copies as there are genomes and a copy in each.
 */
public final class MultipleUniqueMatches {
    private MultipleUniqueMatches() {}

    public static void find(Scan scan, long minLength, boolean bothStrands, FamilySink sink) {
        int genomes = scan.layout().genomes().size();
        MaximalRepeats.find(scan, new FamilyQuery(minLength, bothStrands, genomes, genomes, true), sink);
    }
}
