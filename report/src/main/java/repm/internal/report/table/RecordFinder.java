package repm.internal.report.table;

import repm.internal.input.Input;
import repm.internal.io.Budget;
import repm.internal.io.ExternalSorter;
import repm.internal.io.LongList;
import repm.internal.text.Layout;
import repm.internal.text.Records;
import repm.internal.text.Text;

/** Finds records by name in the genomes that the user gave, through a sorted list of hashes. */
public final class RecordFinder implements AutoCloseable {
    private final Layout layout;
    private final Records records;
    private final LongList hashes;
    private final LongList numbers;

    public RecordFinder(Text text, Budget budget) {
        layout = text.layout();
        records = text.records(budget.share(0.4));
        hashes = new LongList(budget.share(0.15), 512);
        numbers = new LongList(budget.share(0.15), 512);
        try (ExternalSorter sorter = new ExternalSorter(2, budget.share(0.3))) {
            for (long record = 0; record < records.count(); record++) {
                sorter.add(Records.hash(records.name(record), 0), record);
            }
            while (sorter.next()) {
                hashes.add(sorter.get(0));
                numbers.add(sorter.get(1));
            }
        }
    }

    /** Returns the first record of a name from some record on, or -1. */
    public long first(String name, long fromRecord) {
        long hash = Records.hash(name, 0);
        long from = hashes.ceiling(0, hashes.size(), hash);
        long to = from;
        if (from + 1 < hashes.size() && hashes.get(from + 1) == hash) {
            // Ten thousand genomes may each have a chr1.
            to = hash == Long.MAX_VALUE ? hashes.size() : hashes.ceiling(from, hashes.size(), hash + 1);
        }
        for (long at = numbers.ceiling(from, to, fromRecord); at < hashes.size() && hashes.get(at) == hash; at++) {
            if (numbers.get(at) >= fromRecord && records.name(numbers.get(at)).equals(name)) {
                return numbers.get(at);
            }
        }
        return -1;
    }

    /** Returns the record of a name in a genome, or -1. */
    public long in(int genome, String name) {
        long record = first(name, layout.genomes().get(genome).firstRecord());
        return record >= 0 && genomeOf(record) == genome ? record : -1;
    }

    public int genomeOf(long record) {
        return layout.genomeAt(records.start(record));
    }

    public long length(long record) {
        return records.length(record);
    }

    /** Returns the name of a genome's first record. */
    public String example(int genome) {
        return records.name(layout.genomes().get(genome).firstRecord());
    }

    /** Fills in a place's record, within a genome. Returns an empty string, or else what is wrong and the remedy. */
    String locate(Place place, int genome) {
        if (place.genomeNumber != genome || !place.seq.equals(place.resolvedSeq)) {
            place.record = in(genome, place.seq);
            if (place.record < 0) {
                return "names the record " + Input.shown(place.seq) + ", but those of "
                        + layout.genomes().get(genome).name() + " are named like " + Input.shown(example(genome))
                        + "; give the genomes that the table was made from, in order";
            }
            place.genomeNumber = genome;
            place.resolvedSeq = place.seq;
            place.recordStart = records.start(place.record);
            place.recordLength = records.length(place.record);
        }
        return place.end <= place.recordLength
                ? ""
                : "goes past the " + place.recordLength + " letters of " + Input.shown(place.seq)
                        + "; give the genomes that the table was made from, in order";
    }

    @Override
    public void close() {
        try (hashes) {
            numbers.close();
        }
    }
}
