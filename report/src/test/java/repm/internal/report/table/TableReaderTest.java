package repm.internal.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repm.internal.input.Source;
import repm.internal.io.Budget;
import repm.internal.io.Progress;

class TableReaderTest {
    @TempDir
    Path folder;

    /** A line is copied three times on its way to cells, and the archive's window and the records need room too. */
    @Test
    void aLineMayNotTakeTheWholeBudget() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.tsv"),
                "genome,seq,start,end,period,copies,unit\ng,r,1,8,4,2," + "A".repeat(3_000_000) + "\n");
        try (TableReader reader = new TableReader(
                new Source(table), GivenGenomes.NONE, new Budget(9_100_000, 1, folder), Progress.SILENT)) {
            assertThatThrownBy(reader::next)
                    .hasMessageContaining("line 2, is longer than")
                    .hasMessageContaining("raise --memory");
        }
    }

    @Test
    void anArchivesWindowComesOutOfTheRoomForALine() throws IOException {
        Path table = folder.resolve("t.xz");
        try (OutputStream out =
                new org.tukaani.xz.XZOutputStream(Files.newOutputStream(table), new org.tukaani.xz.LZMA2Options(6))) {
            out.write(("genome,seq,start,end,period,copies,unit\ng,r,1,8,4,2," + "A".repeat(3_000_000) + "\n")
                    .getBytes(UTF_8));
        }
        // The window has 8 MiB, and the line needs 9 MB.
        try (TableReader tight = new TableReader(
                        new Source(table), GivenGenomes.NONE, new Budget(20_000_000, 1, folder), Progress.SILENT);
                TableReader ample = new TableReader(
                        new Source(table), GivenGenomes.NONE, new Budget(27_000_000, 1, folder), Progress.SILENT)) {
            assertThatThrownBy(tight::next).hasMessageContaining("is longer than");
            assertThat(ample.next()).isTrue();
        }
    }
}
