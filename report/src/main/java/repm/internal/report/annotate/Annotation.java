package repm.internal.report.annotate;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import repm.RepmException;
import repm.internal.input.Input;
import repm.internal.input.Source;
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

    private String exampleRecord = "";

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
    public void read(List<Source> files, Progress progress) {
        files.forEach(Source::requireReadable);
        for (RepeatReader repeats = new RepeatReader(table); repeats.nextRepeat(); ) {
            do {
                lines.add(table.line());
                for (Place place : table.row().places(table.kind())) {
                    copies.add(FeatureSet.recordKey(place.seq), place.start, place.end, copies.size());
                    exampleRecord = place.seq;
                }
            } while (repeats.nextRow());
        }
        while (copies.next()) {
            if (records.size() == 0 || records.get(records.size() - 1) != copies.get(0)) {
                records.add(copies.get(0));
            }
            for (int column = 0; column < 4; column++) {
                sorted.add(copies.get(column));
            }
        }
        files.forEach(file -> readFeatures(file, progress));
        features.sort();
    }

    private void readFeatures(Source file, Progress progress) {
        Set<String> strangers = new LinkedHashSet<>();
        AtomicBoolean matched = new AtomicBoolean();
        FeatureReader.read(file, each, feature -> {
            features.add(feature);
            if (!matched.get() && isKnown(feature.seq())) {
                matched.set(true);
            } else if (strangers.isEmpty()) {
                strangers.add(feature.seq());
            }
        });
        String ours = table.finder().map(RecordFinder::example).orElse(exampleRecord);
        if (!matched.get() && strangers.isEmpty()) {
            progress.warn(file + " has no features.");
        } else if (!matched.get() && !ours.isEmpty()) {
            throw new RepmException("No record of " + file + " is in the "
                    + (table.finder().isPresent() ? "genome" : "table") + ": it has names like "
                    + Input.shown(strangers.iterator().next()) + ", not like " + Input.shown(ours)
                    + "; rename the records in one of them.");
        }
    }

    private boolean isKnown(String seq) {
        long key = FeatureSet.recordKey(seq);
        long at = records.ceiling(0, records.size(), key);
        return (at < records.size() && records.get(at) == key)
                || table.finder().map(finder -> finder.has(seq)).orElse(false);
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
            out.addFixed(100.0 * covered / length)
                    .add('\t')
                    .addFixed(100 * shares / count)
                    .add('\n');
        }
    }
}
