package repm.internal.input;

import org.jspecify.annotations.Nullable;
import repm.Alphabet;
import repm.RepmException;
import repm.internal.io.Budget;
import repm.internal.io.Progress;

/** Reads a sequence file of any supported format into a {@link SequenceSink}. It never holds a record whole. */
public final class SequenceReader implements AutoCloseable {
    private final Input input;
    private final Sniffer.Format format;
    private final boolean hasTitle;
    private final Alphabet alphabet;
    private final Budget budget;
    private final Progress progress;

    /** Opens a source, detecting its alphabet unless one is stated. */
    public SequenceReader(Source source, @Nullable Alphabet stated, Budget budget, Progress progress) {
        this.budget = budget;
        this.progress = progress;
        input = new Input(source, budget, progress);
        try {
            Sniffer sniffer = new Sniffer(input);
            format = sniffer.format(stated);
            hasTitle = format == Sniffer.Format.FASTA && sniffer.hasTitle();
            alphabet = stated == null ? sniffer.alphabet(format) : stated;
        } catch (RepmException e) {
            input.close();
            throw e;
        }
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public boolean isFlatFile() {
        return format == Sniffer.Format.FLAT;
    }

    /** Reads the whole file and returns its fingerprint. */
    public Fingerprint read(SequenceSink sink) {
        LetterLines lines = new LetterLines(input, Coding.of(alphabet), sink);
        switch (format) {
            case FASTA, BARE -> readFasta(lines, sink);
            case GFF -> {
                skipFeatures();
                readFasta(lines, sink);
            }
            case FLAT -> new FlatFileReader(input, Coding.of(alphabet), sink, progress).read();
            case TWO_BIT -> TwoBitReader.read(input, sink, budget.share(0.25));
        }
        return input.fingerprint();
    }

    private void skipFeatures() {
        while (input.peek() != '>') {
            if (input.peek() < 0) {
                throw new RepmException(
                        input.source() + " is a GFF file with no ##FASTA section; give the genome's sequence file.");
            }
            input.skipLine();
        }
    }

    private void readFasta(LetterLines lines, SequenceSink sink) {
        boolean isText = alphabet == Alphabet.TEXT;
        boolean hasHeaders = !isText || format == Sniffer.Format.FASTA;
        boolean begun = false;
        for (int first; (first = input.peek()) >= 0; ) {
            if (first == '\n' || first == '\r') {
                input.endLine();
            } else if ((first == ' ' || first == '\t') && hasHeaders && !(isText && begun)) {
                input.read();
            } else if (first == ';' && !isText) {
                input.skipLine();
            } else if (first == '>' && hasHeaders) {
                lines.flush();
                beginRecord(sink);
                begun = true;
            } else if (begun) {
                if (isText || !lines.skipInvisible(first)) {
                    lines.readLine();
                }
            } else if (hasTitle) {
                progress.warn(
                        input.source() + ", line " + input.line() + ", stands above the first header and is ignored.");
                input.skipLine();
            } else {
                sink.begin(fileName(), input.line());
                begun = true;
            }
        }
        lines.flush();
    }

    private void beginRecord(SequenceSink sink) {
        long line = input.line();
        String header = input.readLine().substring(1).trim();
        if (header.isEmpty()) {
            header = fileName() + "_line" + line;
            progress.warn(input.source() + ", line " + line + ", is a header with no name; it is called "
                    + Input.shown(header) + ".");
        }
        sink.begin(header, line);
    }

    private String fileName() {
        return Input.bytesOf(input.source().genomeName().replace(' ', '_'));
    }

    @Override
    public void close() {
        input.close();
    }
}
