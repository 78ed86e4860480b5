package repm.internal.scan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import repm.Alphabet;
import repm.Orientation;
import repm.internal.build.IndexBuilder;
import repm.internal.build.IndexRequest;
import repm.internal.index.Index;
import repm.internal.index.IndexFolder;
import repm.internal.input.Source;
import repm.internal.io.Budget;
import repm.internal.io.Progress;
import repm.internal.testing.Genomes;
import repm.internal.testing.Seeds;
import repm.internal.text.TextOptions;

/** Runs scanners on test genomes and collects what they find. */
final class Scans {
    private Scans() {}

    /** Indexes genomes in the orientations wanted, and at random in others too, which must make no difference. */
    static <T> T on(Genomes genomes, Set<Orientation> wanted, Random random, Path folder, Function<Scan, T> scanner) {
        Set<Orientation> orientations = random.nextInt(3) == 0 ? EnumSet.allOf(Orientation.class) : wanted;
        List<Source> sources = genomes.write(folder).stream().map(Source::new).toList();
        IndexRequest request = new IndexRequest(
                sources, new TextOptions(genomes.alphabet(), orientations, false, true, false), random.nextInt(5) == 0);
        try (IndexFolder locked = IndexFolder.lock(folder.resolve("x.repm")).orElseThrow();
                Index index = new IndexBuilder(request, locked, new Budget(32 << 20, 1, folder), Progress.SILENT)
                        .buildTemporary()) {
            return scanner.apply(new Scan(index, Seeds.anyBudget(random, folder), Progress.SILENT));
        }
    }

    static Alphabet anyAlphabet(Random random) {
        return random.nextInt(4) > 0 ? Alphabet.DNA : random.nextBoolean() ? Alphabet.PROTEIN : Alphabet.TEXT;
    }

    /** Returns some of the orientations that the genomes' alphabet has, at least one. */
    static Set<Orientation> anyOrientations(Random random, Genomes genomes) {
        int chosen = genomes.alphabet() == Alphabet.DNA ? 1 + random.nextInt(15) : 1;
        List<Orientation> all = List.of(Orientation.values());
        return IntStream.range(0, 4)
                .filter(i -> (chosen >> i & 1) != 0)
                .mapToObj(all::get)
                .collect(Collectors.toSet());
    }

    static List<String> sorted(Consumer<Consumer<String>> producer) {
        List<String> found = Collections.synchronizedList(new ArrayList<>());
        producer.accept(found::add);
        Collections.sort(found);
        return found;
    }

    static List<String> matches(Consumer<MatchSink> scanner) {
        return sorted(out -> scanner.accept(match -> out.accept(match.toString())));
    }

    /** Returns the match of a stretch of a text with a stretch of that text in an orientation. */
    static Match match(
            String text, int first, int length1, Orientation orientation, int second, int length2, int distance) {
        return new Match(
                first,
                length1,
                orientation.isReversed() ? text.length() - second - length2 : second,
                length2,
                orientation,
                distance);
    }

    /** Returns whether a match is the one reported of it and its mirror image. */
    static boolean isReported(Genomes genomes, Match match) {
        if (genomes.records().size() > 1) {
            return genomes.genomeAt(match.start1()) < genomes.genomeAt(match.start2());
        }
        return match.start1() < match.start2()
                || (match.start1() == match.start2()
                        && match.orientation() != Orientation.F
                        && match.length1() <= match.length2());
    }
}
