package repm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import repm.internal.input.Input;
import repm.internal.report.table.Place;
import repm.internal.report.table.Row;
import repm.internal.report.table.RowSink;
import repm.internal.report.table.TableKind;
import repm.internal.scan.Significance;
import repm.internal.text.Layout;

/** Turns the rows of a table into {@link Repeat}s, and passes on those that a filter accepts. */
final class RepeatAssembler {
    private final Significance exact;
    private final Predicate<Repeat> filter;
    private final Consumer<? super Repeat> callback;
    private final List<Copy> copies = new ArrayList<>();
    private long passed;

    RepeatAssembler(Layout layout, Predicate<Repeat> filter, Consumer<? super Repeat> callback) {
        this.filter = filter;
        this.callback = callback;
        exact = new Significance(layout, false);
    }

    RowSink sink(TableKind kind) {
        return row -> {
            copies.add(copy(row.first, kind == TableKind.FAMILIES ? row.orientation : Orientation.F));
            if (kind.isPaired()) {
                copies.add(copy(row.second, row.orientation));
            }
            if (kind != TableKind.FAMILIES || copies.size() == (long) row.copies) {
                pass(row, kind.isPaired() ? row.evalue : exact.of(row.length - row.period, 0));
            }
        };
    }

    private static Copy copy(Place place, Orientation orientation) {
        return new Copy(Input.textOf(place.genome), Input.textOf(place.seq), place.start, place.end, orientation);
    }

    private void pass(Row row, double evalue) {
        Repeat repeat = new Repeat(row.length, List.copyOf(copies), row.period, row.distance, row.identity, evalue);
        copies.clear();
        if (filter.test(repeat)) {
            passed++;
            callback.accept(repeat);
        }
    }

    long passed() {
        return passed;
    }
}
