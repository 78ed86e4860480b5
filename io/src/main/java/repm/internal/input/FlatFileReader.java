package repm.internal.input;

/** Reads the sequences of a GenBank or EMBL flat file. */
final class FlatFileReader {
    private final Input input;
    private final LetterLines lines;
    private final SequenceSink sink;

    FlatFileReader(Input input, LetterLines lines, SequenceSink sink) {
        this.input = input;
        this.lines = lines;
        this.sink = sink;
    }

    void read() {
        while (input.peek() >= 0) {
            long start = input.line();
            String line = input.readLine().trim();
            if (line.startsWith("LOCUS ") || line.startsWith("ID   ")) {
                readEntry(line, start);
            } else if (!line.isEmpty()) {
                throw input.error(start, "follows the // of an entry but starts no new one; remove it");
            }
        }
    }

    private void readEntry(String first, long start) {
        FlatFileNames names = new FlatFileNames();
        for (String line = first; !line.startsWith("ORIGIN") && !line.startsWith("SQ "); line = input.readLine()) {
            if (line.startsWith("//")) {
                throw input.error(start, "starts an entry with no sequence; download the full entry, or its FASTA");
            }
            requireMore(start);
            names.accept(line);
        }
        if (SequenceSink.nameOf(names.name()).isEmpty()) {
            throw input.error(start, "starts an entry with no name; give it one");
        }
        sink.begin(names.header(), start);
        while (input.peek() != '/') {
            requireMore(start);
            lines.readLine();
        }
        lines.flush();
        input.skipLine();
    }

    private void requireMore(long start) {
        if (input.peek() < 0) {
            throw input.error(start, "starts an entry that is truncated before its //; download or copy it again");
        }
    }
}
