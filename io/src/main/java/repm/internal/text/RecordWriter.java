package repm.internal.text;

import java.nio.file.Path;
import repm.RepmException;
import repm.internal.input.Source;
import repm.internal.resources.Budget;
import repm.internal.spill.ExternalSorter;
import repm.internal.store.CheckedFileWriter;
import repm.internal.store.RawText;

/** Writes the table of records, and refuses a name that a file uses twice. */
final class RecordWriter implements AutoCloseable {
    final CheckedFileWriter records;
    final CheckedFileWriter headers;

    private final Budget budget;
    private ExternalSorter names;

    RecordWriter(Path folder, Budget budget) {
        this.budget = budget;
        records = new CheckedFileWriter(folder.resolve(TextFile.RECORDS.fileName()));
        headers = new CheckedFileWriter(folder.resolve(TextFile.HEADERS.fileName()));
        names = new ExternalSorter(4, budget.rest());
    }

    long count() {
        return records.size() / Records.WIDTH;
    }

    void add(RawText header, long line, long start, long length) {
        RawText name = header.firstWord();
        names.add(name.hash(1), name.hash(2), line, count());
        records.add(start);
        records.add(length);
        records.add(headers.size());
        records.add(header.length());
        header.pack(headers::add);
    }

    /** Checks the names added since the last call. Equal names are neighbours once sorted by a 128-bit hash. */
    void endFile(Source source) {
        long hash = 0;
        long line = 0;
        for (long previous = -1; names.next(); previous = names.get(3)) {
            if (previous >= 0 && names.get(0) == hash && name(previous).equals(name(names.get(3)))) {
                throw new RepmException(
                        source + " has two records named " + name(previous).shown()
                                + ", at lines " + line + " and " + names.get(2)
                                + "; rename one (a name ends at the first space).");
            }
            hash = names.get(0);
            line = names.get(2);
        }
        names = new ExternalSorter(4, budget.rest());
    }

    private RawText name(long record) {
        return Records.header(records::get, headers::get, record).firstWord();
    }

    @Override
    public void close() {
        try (records;
                headers) {
            budget.close();
        }
    }
}
