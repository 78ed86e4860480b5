package repm.internal.report.annotate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import repm.RepmException;
import repm.internal.input.Input;
import repm.internal.io.Budget;
import repm.internal.io.ExternalSorter;
import repm.internal.io.LineSpool;
import repm.internal.io.LongList;
import repm.internal.io.Progress;
import repm.internal.io.TextOut;
import repm.internal.report.table.Place;
import repm.internal.report.table.RecordFinder;
import repm.internal.report.table.RepeatReader;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.Schema;
import repm.internal.report.table.TableReader;

/**
 * Compares the repeats of a table with features, as findpat does. A repeat is known if every copy overlaps a feature,
 * novel if none does, and otherwise a witness of new copies of something known. Copies and features are each sorted and
 * then swept together, so any number of both fit in the budget.
 */
public final class Annotation implements AutoCloseable {
    private final TableReader table;
    private final Budget each;
    private final LineSpool lines;

    /** Rows of: record key, start, end, number of the copy in the table. */
    private final ExternalSorter copies;

    private final FeatureSet features;

    /** The records that have copies, ascending, for telling whether a file spells names as the table does. */
    private final LongList records;

    /** The sorted copies, with the same columns. */
    private final LongList sorted;

    /** For each genome of the table, the name of one of its records. */
    private final Map<String, String> examples = new HashMap<>();

    public Annotation(TableReader table, Budget budget) {
        this.table = table;
        each = budget.share(0.2);
        lines = new LineSpool(budget.share(0.05));
        copies = new ExternalSorter(4, 2, each);
        features = new FeatureSet(budget.share(0.35));
        records = new LongList(budget.share(0.05));
        sorted = new LongList(budget.share(0.05));
    }

    /** Reads the table, and then the feature files. */
    public void read(List<FeatureFile> files, Progress progress) {
        files.forEach(file -> file.source().requireReadable());
        RecordKeys keys = new RecordKeys(table, files);
        readCopies(keys);
        files.forEach(file -> keys.check(file, progress));
        try (FeaturePlacer placer = new FeaturePlacer(features, each)) {
            sortCopies(placer);
            for (FeatureFile file : files) {
                placer.beginFile(file.source());
                Intake intake = new Intake(file, keys, placer);
                FeatureReader.read(file.source(), each, intake);
                intake.finish(progress);
            }
            placer.finish(progress);
        }
        features.sort();
    }

    private void readCopies(RecordKeys keys) {
        for (RepeatReader repeats = new RepeatReader(table); repeats.nextRepeat(); ) {
            do {
                lines.add(table.line());
                for (Place place : table.row().places(table.kind())) {
                    copies.add(keys.of(place), place.start, place.end, copies.size());
                    examples.put(place.genome, place.seq);
                }
            } while (repeats.nextRow());
        }
    }

    private void sortCopies(FeaturePlacer placer) {
        long furthest = 0;
        for (boolean more = copies.next(); more; ) {
            long record = copies.get(0);
            furthest = Math.max(furthest, copies.get(2));
            for (int column = 0; column < 4; column++) {
                sorted.add(copies.get(column));
            }
            more = copies.next();
            if (!more || copies.get(0) != record) {
                records.add(record);
                placer.note(record, FeaturePlacer.Fact.END_OF_COPY, furthest);
                furthest = 0;
            }
        }
    }

    /** Writes the table with the features of each copy and the class of each repeat; returns how many are of each class. */
    public Map<String, Long> writeRows(Function<Schema, RowSink> writer) {
        try (ExternalSorter found = new ExternalSorter(3, 2, each);
                LongList hits = new LongList(each.share(0.5))) {
            for (long at = 0; at < sorted.size(); at += 4) {
                long copy = sorted.get(at + 3);
                features.overlapping(
                        sorted.get(at),
                        sorted.get(at + 1),
                        sorted.get(at + 2),
                        feature -> found.add(copy, feature, features.get(feature, FeatureSet.LABEL)));
            }
            while (found.next()) {
                hits.add(found.get(0));
                hits.add(found.get(2));
            }
            return new AnnotatedRows(table, lines, hits, features).write(writer);
        }
    }

    /** Writes findpat's table of how much of each class of features the repeats cover. */
    public void writeClasses(TextOut out) {
        List<String> kinds = features.kinds();
        Map<String, ClassCoverage> classes = new TreeMap<>();
        try (LongList union = union()) {
            for (long feature = 0, first = 0; feature < features.size(); feature++) {
                long record = features.get(feature, FeatureSet.RECORD);
                long start = features.get(feature, FeatureSet.START);
                long end = features.get(feature, FeatureSet.END);
                while (first < union.size()
                        && (union.get(first) < record
                                || (union.get(first) == record && union.get(first + 2) < start))) {
                    first += 3;
                }
                long covered = 0;
                for (long at = first;
                        at < union.size() && union.get(at) == record && union.get(at + 1) <= end;
                        at += 3) {
                    covered += Math.min(end, union.get(at + 2)) - Math.max(start, union.get(at + 1)) + 1;
                }
                classes.computeIfAbsent(
                                kinds.get((int) features.get(feature, FeatureSet.KIND)), kind -> new ClassCoverage())
                        .add(end - start + 1, covered);
            }
        }
        out.add("class\tfeatures\toverlapped\tlength\tcovered\tpercent\tmean_percent\n");
        classes.forEach((kind, coverage) -> coverage.write(kind, out));
    }

    /** Returns the union of the copies as rows of: record key, start, end. */
    private LongList union() {
        LongList union = new LongList(each);
        for (long at = 0; at < sorted.size(); at += 4) {
            long last = union.size() - 3;
            if (last >= 0 && union.get(last) == sorted.get(at) && union.get(last + 2) >= sorted.get(at + 1)) {
                union.set(last + 2, Math.max(union.get(last + 2), sorted.get(at + 2)));
            } else {
                for (int column = 0; column < 3; column++) {
                    union.add(sorted.get(at + column));
                }
            }
        }
        return union;
    }

    @Override
    public void close() {
        try (lines;
                copies;
                features;
                records) {
            sorted.close();
        }
    }

    /** Takes in one file, and sees whether it spells the names of records as the table does. */
    private final class Intake implements FeatureSink {
        private final FeatureFile file;
        private final RecordKeys keys;
        private final FeaturePlacer placer;
        private String seq = "";
        private long key;
        private String stranger = "";
        private boolean matched;

        Intake(FeatureFile file, RecordKeys keys, FeaturePlacer placer) {
            this.file = file;
            this.keys = keys;
            this.placer = placer;
        }

        @Override
        public void add(Feature feature) {
            if (!feature.seq().equals(seq) || seq.isEmpty()) {
                seq = feature.seq();
                RecordKeys.Named record = keys.named(file, seq);
                key = record.key();
                placer.note(key, FeaturePlacer.Fact.LENGTH_IN_GENOME, record.length());
                long at = records.ceiling(0, records.size(), key);
                matched |= record.inGenome() || (at < records.size() && records.get(at) == key);
                stranger = stranger.isEmpty() ? seq : stranger;
            }
            placer.add(key, feature);
        }

        @Override
        public void describeRecord(String name, long length, boolean circular) {
            long record = keys.named(file, name).key();
            placer.note(record, FeaturePlacer.Fact.LENGTH_IN_FILE, length);
            placer.note(record, FeaturePlacer.Fact.CIRCULAR, circular ? 1 : 0);
        }

        void finish(Progress progress) {
            String genome = file.genome();
            int number = genome == null ? 0 : table.genomeNumber(genome);
            Optional<RecordFinder> finder = table.finder().filter(any -> number >= 0);
            String ours = finder.map(found -> found.example(number))
                    .orElse(
                            genome == null
                                    ? examples.values().stream().findFirst().orElse("")
                                    : examples.getOrDefault(genome, ""));
            if (!matched && stranger.isEmpty()) {
                progress.warn(file.source() + " has no features.");
            } else if (!matched && !ours.isEmpty()) {
                throw new RepmException("No record of " + file.source() + " is in the "
                        + (finder.isPresent() ? "genome" : "table") + ": it has names like " + Input.shown(stranger)
                        + ", not like " + Input.shown(ours) + "; rename the records in one of them.");
            }
        }
    }

    private static final class ClassCoverage {
        private long count;
        private long overlapped;
        private long length;
        private long covered;
        private double shares;

        void add(long featureLength, long featureCovered) {
            count++;
            overlapped += featureCovered > 0 ? 1 : 0;
            length += featureLength;
            covered += featureCovered;
            shares += featureCovered / (double) featureLength;
        }

        void write(String kind, TextOut out) {
            out.add(kind)
                    .add('\t')
                    .add(count)
                    .add('\t')
                    .add(overlapped)
                    .add('\t')
                    .add(length)
                    .add('\t')
                    .add(covered)
                    .add('\t');
            out.addPercent(100.0 * covered / length)
                    .add('\t')
                    .addPercent(100 * shares / count)
                    .add('\n');
        }
    }
}
