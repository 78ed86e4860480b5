package repm.internal.scan.similar;

import java.util.Locale;
import java.util.Set;
import repm.Orientation;
import repm.RepmException;
import repm.internal.io.Sizes;
import repm.internal.scan.MatchSink;
import repm.internal.scan.Scan;
import repm.internal.scan.pair.MaximalPairs;
import repm.internal.scan.pair.Pairing;
import repm.internal.text.Layout;

/**
 * Repeats whose errors grow with their length. A {@link Method} proposes exact seeds, and one {@link AlignmentStage} grows
 * them into pairs that it has checked against the text. It is a heuristic: what it reports is right, but a repeat with no
 * good seed is missed.
 */
public final class SimilarRepeats {
    /** Unrelated DNA aligns at a little over half identity, so below this an alignment would never end. */
    public static final int LEAST_IDENTITY = 70;
    /** Up to this many copies of a word, all are paired with each other. */
    private static final int SMALL_FAMILY = 12;

    /** Where seeds come from. */
    public enum Method {
        INDEX,
        SPECTRUM,
        ORACLE
    }

    /**
     * Which repeats are wanted.
     *
     * @param identity the least, in percent
     * @param seedLength 0 to choose it from the size of the text
     */
    public record Query(long minLength, double identity, Set<Orientation> orientations, Method method, int seedLength) {
        double errorRate() {
            return 1 - identity / 100;
        }

        /** Returns the stated seed length, or else that which a position has a match of by chance, plus some letters. */
        int seedLength(Layout layout, double extraLetters) {
            double letters =
                    layout.genomes().stream().mapToLong(Layout.Genome::letters).sum();
            double perLetter = Math.log(layout.coding().isDna() ? 4 : 16);
            int byChance = (int) Math.ceil(Math.log(Math.max(16, letters)) / perLetter + extraLetters);
            return (int) Math.min(minLength, seedLength > 0 ? seedLength : byChance);
        }
    }

    private SimilarRepeats() {}

    public static void find(Scan scan, Query query, MatchSink sink) {
        Pairing pairing = new Pairing(scan.layout(), query.orientations());
        try (AlignmentStage stage = new AlignmentStage(scan, query, pairing)) {
            Scan finder = scan.share(0.95 - AlignmentStage.SEED_SHARE);
            switch (query.method()) {
                case INDEX -> {
                    MaximalPairs.Query seeds = new MaximalPairs.Query(
                            query.seedLength(scan.layout(), 0.8), query.orientations(), SMALL_FAMILY);
                    MaximalPairs.findSparseSeeds(finder.share(0.4), seeds, () -> stage.newSink(true));
                }
                case SPECTRUM -> SpectrumSeeds.find(finder, query, pairing, stage.newSink(false));
                case ORACLE -> FactorOracle.find(finder, query, pairing, stage.newSink(false));
            }
            stage.align(sink);
        }
    }

    /** Refuses a method that keeps its tables in memory if they do not fit. */
    static void requireMemory(Scan scan, Method method, long bytes) {
        if (bytes > scan.budget().bytes()) {
            throw new RepmException(
                    "--method " + method.name().toLowerCase(Locale.ROOT) + " needs " + Sizes.format(bytes)
                            + " for its tables, and this cap leaves them "
                            + Sizes.format(scan.budget().bytes())
                            + "; use --method index, or a larger --memory.");
        }
    }
}
