package repm.internal.spill;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import repm.internal.resources.Budget;
import repm.internal.resources.Workers;
import repm.internal.store.CheckedFile;
import repm.internal.store.CheckedFileWriter;
import repm.internal.store.DiskFile;
import repm.internal.testing.Seeds;

class SpillingTest {
    @TempDir
    Path folder;

    @Test
    void aSearchOfRowsFindsTheLastNotAboveAValueAcrossPages() {
        Seeds.check(30, random -> {
            int rows = 1024 * random.nextInt(20) + random.nextInt(3);
            try (CheckedFileWriter writer = new CheckedFileWriter(folder.resolve("rows"))) {
                LongStream.range(0, 2L * rows).forEach(word -> writer.add(5 * word));
                try (CheckedFile file = new CheckedFile(folder.resolve("rows"), writer.finish())) {
                    CheckedFile.Cache cache = file.cache(Seeds.anyBudget(random, folder));
                    random.longs(200, 0, 10L * rows + 20)
                            .flatMap(
                                    value -> LongStream.of(value, value / 10240 * 10240 + 4, value / 10240 * 10240 + 5))
                            .forEach(value -> assertThat(cache.floorRow(2, 1, value))
                                    .isEqualTo(Math.min(rows - 1, Math.floorDiv(value - 5, 10))));
                }
            }
        });
    }

    @Test
    void radixSortOrdersUnsignedValuesOfAnySpread() {
        Seeds.check(200, random -> {
            long mask = random.longs(2).reduce(0, (a, b) -> a | b);
            int shift = random.nextInt(64);
            long[] values = random.longs(random.nextInt(5000))
                    .map(v -> (v & mask) >> (v % 3 == 0 ? 0 : shift))
                    .toArray();
            long[] expected = LongStream.of(values)
                    .boxed()
                    .sorted(Long::compareUnsigned)
                    .mapToLong(v -> v)
                    .toArray();
            new RadixSorter().sort(values, 0, values.length, new long[values.length]);
            assertThat(values).isEqualTo(expected);
        });
    }

    @Test
    void externalSortGivesTheSameRowsInAnyBudgetAndLeavesNoFile() {
        Seeds.check(60, random -> {
            int width = 1 + random.nextInt(6);
            List<long[]> rows = new ArrayList<>();
            List<long[]> sorted = new ArrayList<>();
            try (ExternalSorter sorter = new ExternalSorter(width, Seeds.anyBudget(random, folder))) {
                for (int i = random.nextInt(4000); i > 0; i--) {
                    rows.add(random.longs(width)
                            .map(v -> v >> ((v & 63) | (v & 64) / 2))
                            .toArray());
                    sorter.add(rows.get(rows.size() - 1));
                }
                while (sorter.next()) {
                    sorted.add(IntStream.range(0, width).mapToLong(sorter::get).toArray());
                }
            }
            rows.sort(Arrays::compare);
            assertThat(sorted.toArray()).isEqualTo(rows.toArray());
            assertThat(folder).isEmptyDirectory();
        });
    }

    @Test
    void aListThatSpillsBehavesLikeOneInMemory() {
        Seeds.check(30, random -> {
            List<Long> model = new ArrayList<>(List.of(0L));
            try (LongList list = new LongList(Seeds.anyBudget(random, folder)).fill(1, 0)) {
                for (long step = 0; step < 5000; step++) {
                    int index = random.nextInt(model.size());
                    assertThat(list.get(index)).isEqualTo(model.get(index));
                    list.set(index, step);
                    model.set(index, step);
                    list.add(-step);
                    model.add(-step);
                    if (random.nextInt(1000) == 0) {
                        list.truncate(index + 1);
                        model.subList(index + 1, model.size()).clear();
                    }
                }
            }
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2047, 2048, 2049, 4096})
    void aCheckedFileReadsBackAtPageEdgesWithZerosAfterItsEnd(int size) {
        CheckedFile.Identity summary;
        try (CheckedFileWriter writer = new CheckedFileWriter(folder.resolve("words"))) {
            LongStream.rangeClosed(1, size).forEach(writer::add);
            summary = writer.finish();
        }
        long[] words = new long[size + 3];
        Arrays.fill(words, -1);
        try (CheckedFile file = new CheckedFile(folder.resolve("words"), summary)) {
            file.verify();
            file.read(0, words, words.length);
        }
        assertThat(words)
                .isEqualTo(Arrays.copyOf(LongStream.rangeClosed(1, size).toArray(), size + 3));
    }

    @Test
    void threadsThatComeAndGoShareTheirBuffersOutsideTheHeap() {
        BufferPoolMXBean direct = ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .filter(pool -> pool.getName().equals("direct"))
                .findFirst()
                .orElseThrow();
        long before = direct.getMemoryUsed();
        try (DiskFile file = DiskFile.scratch(folder)) {
            for (int thread = 0; thread < 100; thread++) {
                Workers.join(Workers.start("one at a time", () -> file.write(0, new byte[1], 0, 1)));
            }
        }
        assertThat(direct.getMemoryUsed() - before).isLessThanOrEqualTo(128 << 10);
    }

    @Test
    void threadsThatShareASorterLoseNoRow() {
        Seeds.check(40, random -> {
            long[] values = random.longs(random.nextInt(20_000), -500, 500).toArray();
            int threads = 1 + random.nextInt(12);
            Budget job = new Budget(1L << 30, threads, folder);
            ExternalSorter sorter = ExternalSorter.shared(2, job.piece(256L << random.nextInt(16)));
            Workers.run(threads, values.length, at -> sorter.add(new long[] {values[at], ~values[at]}));

            assertThat(sorter.size()).isEqualTo(values.length);
            for (long value : LongStream.of(values).sorted().toArray()) {
                assertThat(sorter.next() && sorter.get(0) == value && sorter.get(1) == ~value)
                        .as("row %d", value)
                        .isTrue();
            }
            assertThat(sorter.next()).isFalse();
        });
    }
}
