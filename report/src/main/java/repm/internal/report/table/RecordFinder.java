package repm.internal.report.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repm.internal.input.Input;
import repm.internal.io.Budget;
import repm.internal.io.ExternalSorter;
import repm.internal.io.LongList;
import repm.internal.text.Layout;
import repm.internal.text.Records;
import repm.internal.text.Text;

/** Finds the records that a table names in the genomes that the user gave, through a sorted list of hashes. */
public final class RecordFinder implements AutoCloseable {
    private static final int ANY_GENOME = -1;

    private final Layout layout;
    private final Records records;
    private final List<String> genomeNames = new ArrayList<>();
    private final Map<String, Integer> genomeNumbers = new HashMap<>();
    private final LongList hashes;
    private final LongList numbers;

    /** What the table calls the only genome, which may have been renamed since. */
    private @Nullable String alias;

    public RecordFinder(Text text, Budget budget) {
        layout = text.layout();
        records = text.records(budget.share(0.4));
        hashes = new LongList(budget.share(0.15), 512);
        numbers = new LongList(budget.share(0.15), 512);
        for (Layout.Genome genome : layout.genomes()) {
            genomeNumbers.put(Input.bytesOf(genome.name()), genomeNames.size());
            genomeNames.add(Input.bytesOf(genome.name()));
        }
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

    /** Returns whether any genome has a record of a name. */
    public boolean has(String name) {
        return find(name, ANY_GENOME) >= 0;
    }

    /** Returns the name of the first record. */
    public String example() {
        return records.name(0);
    }

    private long find(String name, int genome) {
        long hash = Records.hash(name, 0);
        for (long at = hashes.ceiling(0, hashes.size(), hash); at < hashes.size() && hashes.get(at) == hash; at++) {
            long record = numbers.get(at);
            if ((genome == ANY_GENOME || layout.genomeAt(records.start(record)) == genome)
                    && records.name(record).equals(name)) {
                return record;
            }
        }
        return -1;
    }

    /**
     * Fills in a place's record. Returns an empty string, or else what is wrong with it and the remedy.
     *
     * @param copy 0 or 1 for the copies of a match that does not name its genomes; -1 if the place does
     */
    String resolve(Place place, int copy) {
        if (copy >= 0 && genomeNames.size() > 2) {
            return "is a match within one genome or between two, but " + genomeNames.size()
                    + " were given; give only those";
        }
        int genome = copy >= 0 ? Math.min(copy, genomeNames.size() - 1) : genomeOf(place.genome);
        if (genome < 0) {
            return "names the genome " + Input.shown(place.genome)
                    + "; give all the genomes that the table was made from";
        }
        if (copy >= 0) {
            place.genome = genomeNames.get(genome);
        }
        if (place.record < 0 || !place.seq.equals(place.resolvedSeq) || layout.genomeAt(place.recordStart) != genome) {
            place.record = find(place.seq, genome);
            if (place.record < 0) {
                return "names the record " + Input.shown(place.seq) + ", but those of "
                        + layout.genomes().get(genome).name() + " are named like "
                        + Input.shown(records.name(layout.genomes().get(genome).firstRecord()))
                        + "; give the genomes that the table was made from, in order";
            }
            place.resolvedSeq = place.seq;
            place.recordStart = records.start(place.record);
            place.recordLength = records.length(place.record);
        }
        return place.end <= place.recordLength
                ? ""
                : "goes past the " + place.recordLength + " letters of " + Input.shown(place.seq)
                        + "; give the genome that the table was made from";
    }

    private int genomeOf(String name) {
        if (genomeNames.size() > 1) {
            return genomeNumbers.getOrDefault(name, -1);
        }
        alias = alias == null ? name : alias;
        return name.equals(alias) ? 0 : -1;
    }

    @Override
    public void close() {
        try (hashes) {
            numbers.close();
        }
    }
}
