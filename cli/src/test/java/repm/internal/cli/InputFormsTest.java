package repm.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import repm.internal.testing.Programs.Outcome;

class InputFormsTest extends CommandFixture {
    private static final List<String> REPEATS =
            List.of("AB1.1 1 70 AB1.1 75 144 F 70", "AB1.1 1 50 AB2.1 34 83 F 50", "AB1.1 75 124 AB2.1 34 83 F 50");
    private static final String PROTEIN = "MKVLAAGIVGLLLAQWEPHRSTFDEYNC";

    static Set<String> forms() {
        return SequenceFiles.forms().keySet();
    }

    private static List<String> places(Outcome outcome) {
        return outcome.rows().stream()
                .map(row -> row.replaceFirst(" 0 100.00 .*", ""))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameRepeats(String form) {
        write("genome.txt", SequenceFiles.forms().get(form));
        assertThat(places(repm("pairs genome.txt"))).isEqualTo(REPEATS);
    }

    @Test
    void standardInputMayBeCompressed() {
        InputStream real = System.in;
        System.setIn(new ByteArrayInputStream(SequenceFiles.forms().get("xz")));
        try {
            assertThat(places(repm("pairs -"))).isEqualTo(REPEATS);
        } finally {
            System.setIn(real);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aLineEndMayFallOnTheEdgeOfTheBuffer(String end) {
        for (int length = (256 << 10) - 12; length < (256 << 10) + 2; length++) {
            write("a.fa", String.join(end, ">r", "N".repeat(length), ">s", X + "N" + X, "!"));
            assertThat(repm("supermax a.fa -q").err()).contains("line 5, has '!'");
        }
    }

    @Test
    void bareSequenceIsNamedAfterItsFile() {
        write("my plasmid.seq", X + "N\n" + X + "\n");
        assertThat(run("supermax", "my plasmid.seq", "--min", "10").rows())
                .first()
                .isEqualTo("1 12 2 my plasmid my_plasmid 1 12 +");
    }

    @Test
    void blankRecordsAndTitlesGetWarnings() {
        write("a.fa", "A title\n>e\n>n\nNNN\n>r\n" + X);
        assertThat(repm("supermax a.fa -q").err())
                .contains(
                        "line 1, stands above", "line 2: record 'e' is empty", "line 3: record 'n' has only wildcards");
    }

    @Test
    void proteinIsDetectedAndNeverReadAsDna() {
        write("p.fa", ">p\n" + PROTEIN + "*" + PROTEIN + "\n");
        write("d.fa", ">d\n" + X + "\n");
        Outcome found = repm("pairs p.fa --min 10");
        assertThat(places(found)).containsExactly("p 1 28 p 30 57 F 28");
        assertThat(found.err()).contains("looks like protein");
        assertThat(repm("pairs p.fa --alphabet dna -q").refusal(1)).contains("line 2", "--alphabet protein");
        assertThat(repm("pairs p.fa --both-strands -q").refusal(1)).contains("only the forward orientation");
        assertThat(repm("mum d.fa p.fa -q").refusal(1)).contains("p.fa looks like protein");
    }

    static Stream<Arguments> refused() {
        Map<String, String> texts = Map.of(
                "",
                "is empty",
                "@read\nACGT\n+\nIIII\n",
                "line 1, looks like FASTQ",
                "<!DOCTYPE html><title>404</title>",
                "looks like an HTML",
                "\u007fELF\u0002\u0001\u0001\u0000\u0000",
                "looks like binary",
                "Dear colleague, here is the file.\n",
                "looks like ordinary text",
                ">r\nACGT\nAC%T\n",
                "line 3, has '%'",
                ">r\nACGT>s\nACGT\n",
                "a header must start its own line",
                ">r\nACGT\u0000\u0000\u0000\u0000",
                "binary or damaged",
                ">" + "h".repeat(2 << 20) + "\nACGT",
                "longer than the limit of 1.0 MiB",
                SequenceFiles.genBank("AB1", X).replace("//", ""),
                "truncated");
        Stream<Arguments> cut = Stream.of("gz", "bzip2", "xz", "zstd", "bgzip", "2bit")
                .flatMap(kind -> Stream.of(1, 28)
                        .map(lost -> Arguments.of(cut(SequenceFiles.forms().get(kind), lost), "truncated")));
        Map<String, String> flatFiles = Map.of(
                "\t\u0000\u0000\u0000\u000eSnapGene\u0000\u0001",
                "export it as GenBank",
                "##gff-version 3\nr\t.\tgene\t1\t2\t.\t+\t.\t.\n",
                "no ##FASTA section",
                "//\n" + SequenceFiles.genBank("AB1", X),
                "whose start is missing");
        return Stream.concat(
                Stream.concat(texts.entrySet().stream(), flatFiles.entrySet().stream())
                        .map(entry -> Arguments.of(entry.getKey().getBytes(UTF_8), entry.getValue())),
                cut);
    }

    private static byte[] cut(byte[] bytes, int lost) {
        return Arrays.copyOf(bytes, bytes.length - lost);
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("refused")
    void badInputGetsOneSentenceAndLeavesNoIndex(byte[] bytes, String reason) {
        write("bad.fa", bytes);
        assertThat(repm("index bad.fa").refusal(1)).contains("bad.fa", reason);
        assertThat(files()).containsExactly("bad.fa");
    }

    @Test
    void aMissingFileIsNamed() {
        assertThat(repm("index gone.fa").refusal(1)).contains("gone.fa", "no such file");
        assertThat(files()).isEmpty();
    }
}
