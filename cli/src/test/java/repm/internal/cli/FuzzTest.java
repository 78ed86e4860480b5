package repm.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import repm.internal.testing.Programs.Outcome;
import repm.internal.testing.Seeds;

/** Damages good files at random. Whatever the bytes, a run gives a result or a sentence about the input. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest extends CommandFixture {
    private static final List<String> TOKENS = List.of(
            ">",
            "\n",
            "\r",
            "\t",
            ",",
            ";",
            "\"",
            " ",
            "0",
            "-",
            "1",
            "99999999999999",
            "1e999",
            "//",
            "..",
            "%",
            "\u0000",
            "\u00ff\u00ff\u00ff\u007f");

    private static byte[] damage(Random random, byte[] good) {
        StringBuilder bytes = new StringBuilder(new String(good, ISO_8859_1));
        for (int left = 1 + random.nextInt(3); left > 0 && !bytes.isEmpty(); left--) {
            int from = random.nextInt(bytes.length());
            int to = Math.min(bytes.length(), from + random.nextInt(random.nextBoolean() ? 3 : 40));
            switch (random.nextInt(6)) {
                case 0 -> bytes.setLength(from);
                case 1 -> bytes.delete(from, to);
                case 2 -> bytes.insert(from, bytes.substring(from, to));
                case 3 -> bytes.setCharAt(from, (char) random.nextInt(256));
                default -> bytes.replace(from, to, pick(random, TOKENS));
            }
        }
        return bytes.toString().getBytes(ISO_8859_1);
    }

    private static <T> T pick(Random random, List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private void survives(String command) {
        Outcome outcome = repm(command + " --quiet --memory 128M");
        assertThat(outcome.err()).as(command).doesNotContain("Internal error", "does not fit", "Exception");
        assertThat(outcome.err().lines()).as(command).allMatch(line -> line.startsWith("repm: "));
        assertThat(outcome.status() == 0 || !outcome.err().isEmpty()).isTrue();
    }

    @Test
    void sequenceFiles() {
        List<byte[]> forms = SequenceFiles.forms().values().stream()
                .filter(form -> form.length < 10_000)
                .toList();
        Seeds.check(500, random -> {
            write("a.fa", damage(random, pick(random, forms)));
            survives("supermax a.fa");
            assertThat(files()).containsExactly("a.fa");
        });
    }

    @Test
    void tables() {
        write("a.fa", SequenceFiles.CLEAN);
        write("f.bed", "AB1.1\t0\t20\n");
        List<byte[]> tables = Stream.of(
                        "maximal a.fa",
                        "pairs a.fa",
                        "pairs a.fa --format csv --show-sequence",
                        "tandem a.fa --arrays --min-length 6")
                .map(command -> repm(command).ok().getBytes(UTF_8))
                .toList();
        List<String> commands = List.of(
                "select t --sort length --max-gap 90",
                "select t --format gff3 --best 2",
                "select t a.fa --show-sequence --format csv",
                "stats t",
                "stats t --table repeats",
                "stats t a.fa --table matrix",
                "coverage t a.fa",
                "mask t a.fa",
                "annotate t --features f.bed",
                "view t a.fa",
                "view t a.fa -o p.svg --plot circle");
        Seeds.check(600, random -> {
            write("t", damage(random, pick(random, tables)));
            survives(pick(random, commands));
        });
    }

    @Test
    void featureFiles() {
        write("a.fa", SequenceFiles.CLEAN);
        repm("maximal a.fa -o t.tsv").ok();
        List<String> files = List.copyOf(AnnotateTest.SAME_FEATURE.values());
        Seeds.check(400, random -> {
            write("features", damage(random, pick(random, files).getBytes(UTF_8)));
            survives("annotate t.tsv --features features" + (random.nextBoolean() ? "" : " --by-class"));
        });
    }
}
