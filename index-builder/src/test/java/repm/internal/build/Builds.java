package repm.internal.build;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import repm.Orientation;
import repm.internal.index.IndexFolder;
import repm.internal.input.Source;
import repm.internal.io.Budget;
import repm.internal.io.Progress;
import repm.internal.testing.Genomes;
import repm.internal.text.TextOptions;

/** Builds indexes for tests. */
final class Builds {
    private Builds() {}

    static IndexRequest request(Genomes genomes, Set<Orientation> orientations, boolean wide, Path folder) {
        List<Source> sources = genomes.write(folder).stream().map(Source::new).toList();
        return new IndexRequest(sources, new TextOptions(genomes.alphabet(), orientations, false, true, false), wide);
    }

    static IndexRequest forward(String dna, Path folder) {
        return request(Genomes.dna(dna), Set.of(), false, folder);
    }

    /** Builds a lasting index, and returns the bytes of its SLB file. */
    static byte[] build(IndexRequest request, Path index, Budget budget, Progress progress, Consumer<BuildStep> steps)
            throws IOException {
        try (IndexFolder folder = IndexFolder.lock(index).orElseThrow()) {
            new IndexBuilder(request, folder, budget, progress)
                    .observedBy(steps)
                    .build()
                    .close();
        }
        return Files.readAllBytes(index.resolve(IndexFolder.SLB));
    }

    static byte[] build(IndexRequest request, Path index) throws IOException {
        return build(request, index, ample(index.getParent()), Progress.SILENT, step -> {});
    }

    static Budget ample(Path tempDir) {
        return new Budget(64 << 20, 2, tempDir);
    }

    /** Returns the SLB file of a text by plain comparison of suffixes. */
    static byte[] naiveSlb(String text, int fieldBytes) {
        List<Integer> suffixes = new ArrayList<>(IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) != Genomes.WILD)
                .boxed()
                .toList());
        String closed = text + Genomes.WILD;
        suffixes.sort((a, b) -> {
            int common = Genomes.commonPrefix(closed, a, closed, b);
            int order = closed.charAt(a + common) - closed.charAt(b + common);
            return order != 0 ? order : a - b;
        });
        ByteArrayOutputStream slb = new ByteArrayOutputStream();
        int before = -1;
        for (int suffix : suffixes) {
            for (long field : new long[] {suffix, Genomes.commonPrefix(text, before, text, suffix)}) {
                IntStream.range(0, fieldBytes).forEach(i -> slb.write((int) (field >>> (8 * i))));
            }
            slb.write(suffix == 0 ? 0 : text.charAt(suffix - 1));
            before = suffix;
        }
        return slb.toByteArray();
    }
}
