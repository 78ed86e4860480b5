package repm.internal.report.annotate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import repm.internal.report.TableFixture;
import repm.internal.testing.FeatureFiles;
import repm.internal.testing.Seeds;

class AnnotationTest extends TableFixture {
    static Set<String> formats() {
        return FeatureFiles.SAME_FEATURE.keySet();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aFeatureOverlapsExactlyItsOwnLetters(String format) {
        write("f", FeatureFiles.SAME_FEATURE.get(format));
        write(
                "t.tsv",
                tsv(
                        COPIES
                                + "1 5 4 a AB1.1 15 19 +\n1 5 4 a AB1.1 16 20 +\n1 5 4 a AB1.1 30 34 +\n1 5 4 a AB1.1 31 35 +\n"));
        assertThat(rows(annotate("t.tsv", null, "f", false, ample())))
                .map(row -> row.replaceAll(".* \\+ (\\S+:)?", ""))
                .containsExactly(". witness", "abc witness", "abc witness", ". witness");
    }

    @Test
    void repeatsAndClassesAgreeWithComparingEveryCopyToEveryFeature() {
        Seeds.check(60, random -> {
            List<int[]> features = Stream.generate(() -> new int[] {
                        random.nextInt(2), 1 + random.nextInt(200), random.nextInt(random.nextBoolean() ? 9 : 90)
                    })
                    .limit(1 + random.nextInt(random.nextBoolean() ? 9 : 900))
                    .toList();
            write(
                    "f.bed",
                    features.stream()
                            .map(f -> "r%d\t%d\t%d\n".formatted(f[0], f[1] - 1, f[1] + f[2]))
                            .collect(Collectors.joining()));
            StringBuilder table = new StringBuilder("seq1 start1 end1 seq2 start2 end2 orientation length\n");
            List<String> classes = new ArrayList<>();
            BitSet covered = new BitSet();
            for (int repeat = 0; repeat < 120; repeat++) {
                int[] starts = random.ints(2, 1, 250).toArray();
                table.append("r0 %d %d r1 %d %d F 10\n".formatted(starts[0], starts[0] + 9, starts[1], starts[1] + 9));
                long known = IntStream.range(0, 2)
                        .filter(copy -> features.stream()
                                .anyMatch(f -> f[0] == copy && f[1] <= starts[copy] + 9 && f[1] + f[2] >= starts[copy]))
                        .count();
                classes.add(List.of("novel", "witness", "known").get((int) known));
                IntStream.range(0, 2)
                        .forEach(copy -> covered.set(1000 * copy + starts[copy], 1000 * copy + starts[copy] + 10));
            }
            write("t.tsv", tsv(table.toString()));
            assertThat(rows(annotate("t.tsv", null, "f.bed", false, any(random))))
                    .map(row -> row.replaceAll(".* ", ""))
                    .isEqualTo(classes);
            int letters = features.stream()
                    .mapToInt(f -> covered.get(1000 * f[0] + f[1], 1000 * f[0] + f[1] + f[2] + 1)
                            .cardinality())
                    .sum();
            assertThat(rows(annotate("t.tsv", null, "f.bed", true, any(random))))
                    .map(row -> row.split(" ", -1)[4])
                    .containsExactly(String.valueOf(letters));
            closeAll();
        });
    }

    @Test
    void namesThatAreSpelledDifferentlyAreAnError() {
        write("f.bed", "1\t0\t9\n");
        write("t.tsv", tsv(COPIES + "1 5 2 a chr1 1 5 +\n1 5 2 a chr1 7 11 +\n"));
        assertThatThrownBy(() -> annotate("t.tsv", null, "f.bed", false, ample()))
                .hasMessageContaining("names like '1', not like 'chr1'");
    }
}
