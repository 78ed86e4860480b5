package repm.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import repm.internal.testing.Damage;
import repm.internal.testing.FeatureFiles;
import repm.internal.testing.Programs.Outcome;
import repm.internal.testing.Seeds;
import repm.internal.testing.SequenceFiles;

/** Damages good files at random. Whatever the bytes, a run gives a result or a sentence about the input. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest extends CommandFixture {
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
        Seeds.check(150, random -> {
            write("a.fa", Damage.to(random, Damage.pick(random, forms)));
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
            write("t", Damage.to(random, Damage.pick(random, tables)));
            survives(Damage.pick(random, commands));
        });
    }

    @Test
    void featureFiles() {
        write("a.fa", SequenceFiles.CLEAN);
        repm("maximal a.fa -o t.tsv").ok();
        List<String> files = List.copyOf(FeatureFiles.SAME_FEATURE.values());
        Seeds.check(400, random -> {
            write("features", Damage.to(random, Damage.pick(random, files).getBytes(UTF_8)));
            survives("annotate t.tsv --features features" + (random.nextBoolean() ? "" : " --by-class"));
        });
    }
}
