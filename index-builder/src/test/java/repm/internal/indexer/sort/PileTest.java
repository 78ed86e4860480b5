package repm.internal.indexer.sort;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PileTest {
    @TempDir
    Path folder;

    @Test
    void aWriteThatTheScratchDiskLostIsNoticed() {
        try (SpillFile spill = new SpillFile(folder)) {
            Pile pile = new Pile(spill, 0, 100, 100);
            pile.buffer[0] = 7;
            pile.advance(2);
            pile.finish();
            spill.file.write(0, new byte[2], 0, 2);

            assertThatThrownBy(() -> new Pile.Reader(List.of(pile), new byte[1000]).available(2))
                    .hasMessageContaining("did not return what was written");
        }
    }
}
