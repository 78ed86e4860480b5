package repm.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import repm.Alphabet;
import repm.Orientation;
import repm.Progress;
import repm.SeedMethod;
import repm.internal.resources.Budget;
import repm.internal.scan.similar.SimilarRepeats;
import repm.internal.scan.similar.SimilarRepeats.SimilarQuery;
import repm.internal.testing.Genomes;
import repm.internal.testing.Seeds;

class SimilarRepeatsTest {
    private static final Set<Orientation> BOTH = Set.of(Orientation.F, Orientation.P);

    @TempDir
    Path folder;

    private List<Match> found(Genomes genomes, SimilarQuery query, Random random) {
        List<Match> found = new ArrayList<>();
        return Scans.on(genomes, query.orientations(), random, folder, scan -> {
            boolean anyBudget = query.method() == SeedMethod.INDEX;
            Budget budget = anyBudget ? scan.budget() : new Budget(64 << 20, 2, folder);
            SimilarRepeats.find(new Scan(scan.index(), budget, Progress.SILENT), query, found::add);
            return found;
        });
    }

    /** Returns a copy with an error every 20 letters: by turns a mismatch, a deletion and an insertion. */
    private static String diverged(String original) {
        StringBuilder copy = new StringBuilder(original);
        for (int at = original.length() - 30; at > 20; at -= 20) {
            String other = original.charAt(at) == 'A' ? "C" : "A";
            copy.replace(at, at + (at % 3 == 2 ? 0 : 1), at % 3 == 1 ? "" : other);
        }
        return copy.toString();
    }

    @ParameterizedTest
    @EnumSource(SeedMethod.class)
    void everyPairIsDistinctAndHasItsIdentityInAnyBudget(SeedMethod method) {
        AtomicLong checked = new AtomicLong();
        Seeds.check(60, random -> {
            Alphabet alphabet = method == SeedMethod.SPECTRUM ? Alphabet.DNA : Scans.anyAlphabet(random);
            Genomes genomes = Genomes.random(random, alphabet, 1 + random.nextInt(3), 400);
            Set<Orientation> orientations =
                    alphabet == Alphabet.DNA && random.nextBoolean() ? BOTH : Set.of(Orientation.F);
            SimilarQuery query =
                    new SimilarQuery(10 + random.nextInt(40), 70 + random.nextInt(31), orientations, method, 0);
            List<Match> found = found(genomes, query, random);
            assertThat(new HashSet<>(found)).hasSameSizeAs(found);
            assertThat(found(genomes, query, random)).isEqualTo(found);
            for (Match match : found) {
                Distances.confirm(genomes.text(), match, true);
                assertThat(match.identity()).isGreaterThan(query.identity() - 1e-6);
                assertThat(match.length() >= query.minLength() && Scans.isReported(genomes, match))
                        .isTrue();
            }
            checked.addAndGet(found.size());
        });
        assertThat(checked).hasValueGreaterThan(200);
    }

    @ParameterizedTest
    @EnumSource(SeedMethod.class)
    void aLongDivergedRepeatComesBackWholeAndOnceAndRandomDnaGivesNothing(SeedMethod method) {
        Seeds.check(8, random -> {
            String original = Genomes.word(random, "ACGT", 3000);
            Orientation orientation = random.nextBoolean() ? Orientation.F : Orientation.P;
            String first = Genomes.word(random, "ACGT", 9000) + "N" + original;
            String second = Genomes.orient(diverged(original), orientation) + "N" + Genomes.word(random, "ACGT", 9000);
            Genomes genomes = random.nextBoolean() ? Genomes.dna(first, second) : Genomes.dna(first + "N" + second);
            assertThat(found(genomes, new SimilarQuery(50, 90, BOTH, method, 0), random))
                    .extracting(Match::start1, Match::length1, Match::start2, Match::length2, Match::orientation)
                    .containsExactly(org.assertj.core.groups.Tuple.tuple(
                            9001L, 3000L, 12_002L, (long) diverged(original).length(), orientation));
        });
    }

    @Test
    void eachCopyOfALargeFamilyGetsAFewPartners() {
        Random random = new Random(2);
        String element = Genomes.word(random, "ACGT", 200);
        StringBuilder genome = new StringBuilder();
        for (int copy = 0; copy < 1000; copy++) {
            int start = genome.length();
            genome.append(element).append(Genomes.word(random, "ACGT", 100));
            random.ints(4, start, start + 200).forEach(at -> genome.setCharAt(at, 'A'));
        }
        List<Match> found =
                found(Genomes.dna(genome.toString()), new SimilarQuery(150, 90, BOTH, SeedMethod.INDEX, 0), random);
        assertThat(found.stream()
                        .flatMap(match -> Stream.of((match.start1() + 100) / 300, (match.start2() + 100) / 300))
                        .distinct())
                .hasSize(1000);
        assertThat(found).hasSizeLessThan(20 * 1000);
    }

    @ParameterizedTest
    @EnumSource(names = {"SPECTRUM", "ORACLE"})
    void aMethodWhoseTablesDoNotFitNamesTheIndexMethod(SeedMethod method) {
        Random random = new Random(1);
        assertThatThrownBy(() ->
                        Scans.on(Genomes.dna(Genomes.word(random, "ACGT", 9000)), BOTH, random, folder, scan -> {
                            Scan small = new Scan(scan.index(), new Budget(100_000, 1, folder), Progress.SILENT);
                            SimilarRepeats.find(small, new SimilarQuery(50, 90, BOTH, method, 0), match -> {});
                            return small;
                        }))
                .hasMessageContaining("--method index");
    }
}
