package repm.internal.report.table;

/** A stretch of a record, 1-based and inclusive, on the forward strand. Names hold a character for each byte. */
public final class Place {
    public String genome = "";
    public String seq = "";
    public long start;
    public long end;

    /** The number of its genome among those at hand, or -1. */
    public int genomeNumber = -1;

    /** The record's number, start and length in the text; known only where the text is at hand. */
    public long record = -1;

    public long recordStart;
    public long recordLength;

    /** The name that {@link #record} was looked up by. */
    String resolvedSeq = "";

    /** Returns whether its letters are at hand. */
    public boolean isLocated() {
        return genomeNumber >= 0;
    }

    public long length() {
        return end - start + 1;
    }

    /** Returns where the stretch starts in the whole text, counting from 0. */
    public long textStart() {
        return recordStart + start - 1;
    }

    /** Returns the name by which people are shown a record whose own name another genome has too. */
    public static String qualified(String genome, String seq) {
        return genome + "/" + seq;
    }

    @Override
    public String toString() {
        return seq + ":" + start + "-" + end;
    }
}
