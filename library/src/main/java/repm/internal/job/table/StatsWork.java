package repm.internal.job.table;

import java.util.List;
import repm.internal.job.UsageError;
import repm.internal.report.analysis.StatisticsTables;
import repm.internal.report.analysis.Summary;
import repm.internal.report.table.TableReader;
import repm.internal.resources.Sizes;

/** Summarises a table, or writes one of findpat's statistics. */
public record StatsWork(Statistic statistic) implements TableWork {
    /** What to write. */
    public enum Statistic {
        SUMMARY,
        REPEATS,
        HISTOGRAM,
        MATRIX
    }

    @Override
    public boolean needsGenomes() {
        return false;
    }

    @Override
    public boolean mayLackGenomes() {
        return false;
    }

    @Override
    public String run(TableJob job) {
        TableReader table = job.table();
        UsageError.unless(
                statistic != Statistic.MATRIX
                        || job.index() != null
                        || table.schema().namesGenomes(),
                "A table of matches does not name its genomes; give them after it.");
        StatisticsTables tables = new StatisticsTables(
                table, job.index() == null ? List.of() : table.facts().genomes(), job.budget());
        long repeats =
                switch (statistic) {
                    case SUMMARY -> Summary.write(table, job.budget(), job.out());
                    case REPEATS -> tables.perRepeat(job.out());
                    case HISTOGRAM -> tables.histogram(job.out());
                    case MATRIX -> tables.matrix(job.out());
                };
        return Sizes.count(repeats, "repeat") + " counted";
    }
}
