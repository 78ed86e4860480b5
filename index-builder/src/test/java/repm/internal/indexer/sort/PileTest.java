package repm.internal.indexer.sort;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PileTest {
    @TempDir
    Path folder;

    @Test
    void aWriteThatTheScratchDiskLostIsNoticed() {
        try (SpillFile spill = new SpillFile(folder)) {
            Pile pile = new Pile(spill, 1, 100, 100);
            pile.add(new long[] {7}, 0);
            pile.finish();
            spill.file().write(0, new byte[2], 0, 2);

            assertThatThrownBy(() -> pile.read((records, from, count) -> {}))
                    .hasMessageContaining("did not return what was written");
        }
    }
}
