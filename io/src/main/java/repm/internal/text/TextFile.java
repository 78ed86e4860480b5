package repm.internal.text;

import repm.internal.store.CheckedFile;

/** The {@link CheckedFile}s that hold a text. */
public enum TextFile {
    /** The codes as one stream of bits, first letter in the highest bits. Wildcards are code 0. */
    LETTERS("text.bin"),
    /** Start and end of each maximal stretch without wildcards. */
    STRETCHES("stretches.bin"),
    /** For each record: start, length, first word of its header, bytes of its header. */
    RECORDS("records.bin"),
    /** Headers, eight bytes a word, each starting a new word. */
    HEADERS("headers.bin");

    private final String fileName;

    TextFile(String fileName) {
        this.fileName = fileName;
    }

    public String fileName() {
        return fileName;
    }
}
