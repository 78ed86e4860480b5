package repm.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import repm.Progress;
import repm.RepmException;
import repm.internal.resources.Budget;
import repm.internal.testing.Genomes;
import repm.internal.testing.Programs;

class ArchivesTest {
    private static final byte[] FIRST = (">a\n" + Genomes.word(new Random(1), "ACGT", 60) + "\n").getBytes(UTF_8);
    private static final byte[] SECOND = ">b\nGATTACA\n".getBytes(UTF_8);

    @TempDir
    Path folder;

    /** Returns what a file unpacks to, a character a byte. */
    private String read(String name, long budget) {
        try (Input input =
                new Input(new Source(folder.resolve(name)), new Budget(budget, 1, folder), Progress.SILENT)) {
            StringBuilder text = new StringBuilder();
            for (int next; (next = input.read()) >= 0; ) {
                text.append((char) next);
            }
            return text.toString();
        }
    }

    private String outcome(String name) {
        try {
            return read(name, 1 << 30);
        } catch (RepmException refused) {
            return "refused";
        }
    }

    @Test
    void zstdThatIsCutAnywhereButBetweenFramesIsRefused() throws IOException {
        byte[] first = com.github.luben.zstd.Zstd.compress(FIRST);
        byte[] second = com.github.luben.zstd.Zstd.compress(SECOND);
        for (int kept = 1; kept < second.length; kept++) {
            Files.write(
                    folder.resolve("cut"),
                    ByteBuffer.allocate(first.length + kept)
                            .put(first)
                            .put(second, 0, kept)
                            .array());
            assertThatThrownBy(() -> read("cut", 1 << 20)).hasMessageContaining("truncated");
        }
    }

    /** Each archive has two members. It is cut at every byte, padded, and has a bit of every byte flipped. */
    @ParameterizedTest
    @CsvSource({
        "gzip, gzip -c a; gzip -cn b",
        "gzip, bgzip -c a; gzip -c b",
        "zstd, zstd -qc a; zstd -qc b",
        "zstd, pzstd -qc a; zstd -qc --no-check b",
        "xz, xz -c a; xz -c b"
    })
    void whatTheProgramAcceptsIsReadAndTheRestIsRefused(String program, String packing) throws IOException {
        Stream.of(program, "bgzip").forEach(Programs::need);
        Files.write(folder.resolve("a"), FIRST);
        Files.write(folder.resolve("b"), SECOND);
        Programs.bash(folder, "{ " + packing + "; } > whole").ok();
        byte[] whole = Files.readAllBytes(folder.resolve("whole"));
        List<byte[]> variants = new ArrayList<>();
        Random random = new Random(1);
        // The first bytes tell an archive from text.
        for (int at = 6; at < whole.length + 9; at++) {
            variants.add(Arrays.copyOf(whole, at));
            variants.add(Arrays.copyOf(whole, Math.max(whole.length, at + 1)));
            variants.get(variants.size() - 1)[at] ^= (byte) (1 << random.nextInt(8));
        }
        for (int i = 0; i < variants.size(); i++) {
            Files.write(folder.resolve("v" + i), variants.get(i));
        }
        Programs.bash(
                        folder,
                        "for v in v*; do " + program
                                + " -dc < $v > out.$v 2> /dev/null || printf refused > out.$v; done")
                .ok();

        int stricter = 0;
        for (int i = 0; i < variants.size(); i++) {
            String theirs = Files.readString(folder.resolve("out.v" + i), ISO_8859_1);
            boolean cutBetweenBlocks = packing.startsWith("bgzip")
                    && outcome("v" + i).equals("refused")
                    && theirs.equals(new String(FIRST, UTF_8));
            stricter += cutBetweenBlocks ? 1 : 0;
            assertThat(cutBetweenBlocks ? theirs : outcome("v" + i))
                    .as("variant %d", i)
                    .isEqualTo(theirs);
        }
        assertThat(stricter).isEqualTo(packing.startsWith("bgzip") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"--ultra -20, 32", "--long, 128"})
    void aZstdWindowIsTakenIfItFitsAndRefusedIfNot(String level, long mebibytes) throws IOException {
        Programs.need("zstd");
        assumeTrue(Runtime.getRuntime().maxMemory() > (14 * mebibytes) << 20, "needs a larger heap");
        Files.write(folder.resolve("a"), FIRST);
        // From a pipe, zstd cannot shrink the window to the size of the file.
        Programs.bash(folder, "cat a | zstd -qc " + level + " > packed").ok();
        assertThat(read("packed", mebibytes << 20)).isEqualTo(new String(FIRST, UTF_8));
        assertThatThrownBy(() -> read("packed", mebibytes << 19)).hasMessageContaining("raise --memory");
    }

    @Test
    void whatCompressWroteIsRead() throws IOException {
        Programs.need("compress");
        Files.write(folder.resolve("a"), FIRST);
        Programs.bash(folder, "compress -cf a > packed").ok();
        assertThat(read("packed", 1 << 20)).isEqualTo(new String(FIRST, UTF_8));
    }
}
