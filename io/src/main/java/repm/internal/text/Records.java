package repm.internal.text;

import java.util.function.LongUnaryOperator;
import repm.internal.input.SequenceSink;
import repm.internal.io.Budget;
import repm.internal.io.CheckedFile;
import repm.internal.io.Words;

/** The records of a text. Names and headers hold a character for each byte of the file. */
public final class Records {
    static final int WIDTH = 4;

    private final CheckedFile.Cache rows;
    private final CheckedFile.Cache headers;
    private final long count;

    Records(CheckedFile rowFile, CheckedFile headerFile, Budget budget) {
        rows = rowFile.cache(budget.share(0.5));
        headers = headerFile.cache(budget.share(0.5));
        count = rowFile.size() / WIDTH;
    }

    public long count() {
        return count;
    }

    /** Returns the record that holds a forward position. */
    public long at(long position) {
        return rows.floorRow(WIDTH, 0, position);
    }

    public long start(long record) {
        return rows.get(WIDTH * record);
    }

    public long length(long record) {
        return rows.get(WIDTH * record + 1);
    }

    public String header(long record) {
        return header(rows::get, headers::get, record);
    }

    public String name(long record) {
        return SequenceSink.nameOf(header(record));
    }

    static String header(LongUnaryOperator rows, LongUnaryOperator headers, long record) {
        long first = rows.applyAsLong(WIDTH * record + 2);
        int length = (int) rows.applyAsLong(WIDTH * record + 3);
        return Words.unpack(headers, first, length);
    }

    /** Hashes a name; each seed gives an unrelated function. */
    public static long hash(String name, long seed) {
        long hash = Words.mix(seed);
        for (int i = 0; i < name.length(); i++) {
            hash = Words.mix(hash + name.charAt(i) + 1);
        }
        return hash;
    }
}
