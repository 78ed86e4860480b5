package repm.internal.report.table;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import repm.internal.input.Input;
import repm.internal.io.Budget;
import repm.internal.text.Layout;
import repm.internal.text.Records;
import repm.internal.text.Text;

/** The facts of any table that is made from a text. */
public final class GenomeFacts implements TableFacts {
    private final Text text;
    private final Budget budget;
    private final List<Layout.Genome> all;
    private @Nullable String shared;

    /** The budget is used for a moment, when {@link #sharedName} is first asked for. */
    public GenomeFacts(Text text, Budget budget) {
        this.text = text;
        this.budget = budget;
        all = text.layout().genomes();
    }

    @Override
    public List<String> genomes() {
        return all.stream().map(genome -> Input.bytesOf(genome.name())).toList();
    }

    @Override
    public Optional<String> sharedName() {
        if (shared == null && all.size() > 1) {
            Records records = text.records(budget.share(0.2));
            try (SharedNames names = new SharedNames(budget.share(0.8))) {
                for (long record = 0; record < records.count(); record++) {
                    names.add(text.layout().genomeAt(records.start(record)), records.name(record));
                }
                shared = names.find().orElse("");
            }
        }
        return Optional.ofNullable(shared).filter(name -> !name.isEmpty());
    }

    @Override
    public boolean oneFirstRecord() {
        return all.size() <= 2 && all.get(0).records() == 1;
    }

    @Override
    public boolean oneSecondRecord() {
        return all.get(all.size() - 1).records() == 1;
    }
}
