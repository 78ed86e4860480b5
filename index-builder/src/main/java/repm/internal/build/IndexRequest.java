package repm.internal.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import repm.Alphabet;
import repm.internal.index.CellFormat;
import repm.internal.index.Manifest;
import repm.internal.input.Fingerprint;
import repm.internal.input.SequenceReader;
import repm.internal.input.Source;
import repm.internal.io.Budget;
import repm.internal.io.Progress;
import repm.internal.text.Layout;
import repm.internal.text.TextOptions;
import repm.internal.text.TextPacker;

/**
 * The index that is wanted.
 *
 * @param sources one genome each
 * @param wide whether to use 11-byte cells even if 9 would do
 */
public record IndexRequest(List<Source> sources, TextOptions options, boolean wide) {
    /** A name this long still fits every file system, with its extension. */
    private static final int MAX_NAME_BYTES = 200;

    /** Returns the index's usual name, without its extension: the genomes' names joined by {@code +}. */
    public String defaultName() {
        List<String> names = TextPacker.genomeNames(sources);
        String joined = String.join("+", names);
        if (joined.getBytes(UTF_8).length <= MAX_NAME_BYTES) {
            return joined;
        }
        String first = names.get(0);
        return first.substring(0, first.offsetByCodePoints(0, Math.min(40, first.codePointCount(0, first.length()))))
                + "+" + (names.size() - 1) + "-more-" + Integer.toHexString(joined.hashCode());
    }

    /** Returns whether an index has all that is wanted, from the sources as they are now. It reads them in full. */
    public boolean isMetBy(Manifest manifest) {
        Layout layout = manifest.layout();
        List<String> names = new ArrayList<>();
        layout.genomes().forEach(genome -> names.add(genome.name()));
        return names.equals(TextPacker.genomeNames(sources))
                && manifest.text().ignoreMasked() == options.ignoreMasked()
                && (!wide || manifest.format() == CellFormat.WIDE)
                && hasOrientations(layout)
                && hasSources(manifest.text().sources())
                && layout.alphabet() == alphabet();
    }

    private boolean hasOrientations(Layout layout) {
        return (layout.alphabet() != Alphabet.DNA && !options.conflictsWith(layout.alphabet()))
                || (layout.orientations().containsAll(options.orientations())
                        && (!options.orientsFirstGenome() || layout.orientsFirstGenome()));
    }

    private boolean hasSources(List<Fingerprint> fingerprints) {
        for (int i = 0; i < sources.size(); i++) {
            Source source = sources.get(i);
            Fingerprint known = fingerprints.get(i);
            if (!source.isFile()
                    || source.size() != known.size()
                    || Fingerprint.of(source).checksums() != known.checksums()) {
                return false;
            }
        }
        return true;
    }

    private Alphabet alphabet() {
        Budget roomForAnyArchive = new Budget(Runtime.getRuntime().maxMemory() / 2, 1, Path.of(""));
        try (SequenceReader reader =
                new SequenceReader(sources.get(0), options.alphabet(), roomForAnyArchive, Progress.SILENT)) {
            return reader.alphabet();
        }
    }
}
