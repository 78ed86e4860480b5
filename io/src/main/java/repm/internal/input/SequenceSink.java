package repm.internal.input;

/** Receives the records of a sequence file. */
public interface SequenceSink {
    /**
     * Starts a record.
     *
     * @param header its name and description, a character a byte; the name is not empty
     * @param line where it starts in the file, or its number in a binary file
     */
    void begin(String header, long line);

    /** Adds the first {@code count} bytes, letters and wildcards as the file has them, to the record. */
    void letters(byte[] letters, int count);

    /** Returns the name in a header: all up to the first white space. */
    static String nameOf(String header) {
        int end = 0;
        while (end < header.length() && header.charAt(end) > ' ') {
            end++;
        }
        return header.substring(0, end);
    }
}
