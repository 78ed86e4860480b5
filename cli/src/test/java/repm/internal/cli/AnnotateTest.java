package repm.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import repm.internal.testing.Seeds;

class AnnotateTest extends CommandFixture {
    /** A feature named abc at 20 to 30 of AB1.1, in each format. */
    static final Map<String, String> SAME_FEATURE = new TreeMap<>(
            Map.of(
                    "BED",
                    "track name=x\nAB1.1\t19\t30\tabc\n",
                    "BED from a spreadsheet",
                    "\ufeffchrom;start;end;name\r\n\"AB1.1\";19;30;abc\r\n;;;\r\n",
                    "GFF3",
                    "##gff-version 3\nAB1.1\t.\tregion\t1\t164\t.\t+\t.\tID=all\nAB1.1\t.\tgene\t20\t30\t.\t+\t.\tID=1;Name=a%62c\n##FASTA\n>AB1.1\nACGT\n",
                    "GTF",
                    "AB1.1\t.\tgene\t20\t30\t.\t+\t.\tgene_id \"1\"; gene_name \"abc\";\n",
                    "GenBank",
                    SequenceFiles.genBank("AB1", SequenceFiles.FIRST),
                    "Prokka's GenBank",
                    SequenceFiles.prokka("AB1.1", SequenceFiles.FIRST),
                    "ENA submission",
                    SequenceFiles.enaSubmission("AB1.1", SequenceFiles.FIRST),
                    "five columns",
                    ">Feature gb|AB1.1|\n1\t164\tREFERENCE\n30\t>20\tgene\n\t\t\tlocus_tag\tT_1\n\t\t\tgene\tabc\n",
                    "RepeatMasker's GFF",
                    "AB1.1\tRepeatMasker\tsimilarity\t20\t30\t1.3\t+\t.\tID=1;Target \"Motif:abc\" 1 12\n",
                    "RepeatMasker",
                    "   SW  perc perc perc  query\nscore  div. del. ins.  sequence\n\n  463  1.3  0.6  1.7  AB1.1  20  30 (134) C  abc  LINE/L1  (0) 11 1  1\n"));

    private static final String FAMILIES = "repeat length copies genome seq start end strand\n";

    static Set<String> formats() {
        return SAME_FEATURE.keySet();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aFeatureOverlapsExactlyItsOwnLetters(String format) {
        write("f", SAME_FEATURE.get(format));
        write(
                "t.tsv",
                tsv(
                        FAMILIES
                                + "1 5 4 a AB1.1 15 19 +\n1 5 4 a AB1.1 16 20 +\n1 5 4 a AB1.1 30 34 +\n1 5 4 a AB1.1 31 35 +\n"));
        assertThat(repm("annotate t.tsv --features f").rows())
                .map(row -> row.replaceAll(".* \\+ (\\S+:)?", ""))
                .containsExactly(". witness", "abc witness", "abc witness", ". witness");
    }

    @Test
    void repeatsAndClassesAgreeWithComparingEveryCopyToEveryFeature() {
        Seeds.check(60, random -> {
            List<int[]> features = Stream.generate(() -> new int[] {
                        random.nextInt(2), 1 + random.nextInt(200), random.nextInt(random.nextBoolean() ? 9 : 90)
                    })
                    .limit(1 + random.nextInt(9))
                    .toList();
            write(
                    "f.bed",
                    features.stream()
                            .map(f -> "r%d\t%d\t%d\n".formatted(f[0], f[1] - 1, f[1] + f[2]))
                            .collect(Collectors.joining()));
            StringBuilder table = new StringBuilder("seq1 start1 end1 seq2 start2 end2 orientation length\n");
            List<String> classes = new ArrayList<>();
            BitSet covered = new BitSet();
            for (int repeat = 0; repeat < 12; repeat++) {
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
            assertThat(repm("annotate t.tsv --features f.bed").rows())
                    .map(row -> row.replaceAll(".* ", ""))
                    .isEqualTo(classes);
            int letters = features.stream()
                    .mapToInt(f -> covered.get(1000 * f[0] + f[1], 1000 * f[0] + f[1] + f[2] + 1)
                            .cardinality())
                    .sum();
            assertThat(repm("annotate t.tsv --features f.bed --by-class").rows())
                    .map(row -> row.split(" ", -1)[4])
                    .containsExactly(String.valueOf(letters));
        });
    }

    @Test
    void namesThatAreSpelledDifferentlyAreAnError() {
        write("f.bed", "1\t0\t9\n");
        write("t.tsv", tsv(FAMILIES + "1 5 2 a chr1 1 5 +\n1 5 2 a chr1 7 11 +\n"));
        assertThat(repm("annotate t.tsv --features f.bed").refusal(1)).contains("names like '1', not like 'chr1'");
    }
}
