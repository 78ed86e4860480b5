package repm.internal.indexer.sample;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import repm.internal.resources.Budget;
import repm.internal.resources.Share;
import repm.internal.resources.Workers;
import repm.internal.spill.ExternalSorter;
import repm.internal.store.Words;
import repm.internal.text.Text;
import repm.internal.text.TextSweep;

/**
 * Ranks the suffixes of a {@link Sample} and finds their LCPs, by prefix doubling (Manber and Myers 1993).
 *
 * <p>Each is first named by its letters up to the {@link Depth} and its distance key. Equal names imply equal text up to the
 * next sample position, so a sample suffix is the string of the names from it on, which is a hundred times shorter than
 * its letters. Rounds with steps h = 1, 2, 4 and so on then sort those strings.
 *
 * <p>Invariant, before the round of step h: two suffixes share a rank exactly if their first h names are equal; a rank is
 * the number of suffixes that are known to be smaller; and the LCP is final at every rank that starts a group. The round
 * sorts each group by the rank h names ahead. Where that splits a group, the LCP is the letters up to there, plus the least
 * LCP between the two ranks ahead.
 *
 * <p>There are O(log n) rounds, each with one external sort of only those that are still tied.
 */
final class SampleSorter {
    private static final int BLOCK = 4096;

    private final Sample sample;
    private final Depth depth;
    private final Budget budget;
    private final boolean resident;
    private final int bits;

    SampleSorter(Sample sample, Depth depth, Budget budget) {
        this.sample = sample;
        this.depth = depth;
        bits = depth.coding().bits();
        resident = sample.ranks.isResident() && sample.lcps.isResident();
        this.budget = budget;
    }

    private Budget reserveForTies() {
        return budget.reserve(resident ? Share.TIES : Share.TIES_BESIDE_DISK);
    }

    /** Nothing waits for a sample that is resident. */
    private Budget reserveForWaiting(Share share) {
        return resident ? Budget.none() : budget.reserve(share);
    }

    void sort(Text text) {
        boolean tied = rankByName(text);
        for (long step = 1; tied; step *= 2) {
            tied = refine(step);
        }
    }

    /** Sorts rows of: the letters a word at a time, how many are real, the distance key, the index. */
    private boolean rankByName(Text text) {
        int words = depth.words();
        try (ExternalSorter names = new ExternalSorter(words + 3, reserveForTies())) {
            RankAssigner ranking = new RankAssigner();
            addNames(new TextSweep(text, 0, text.layout().length()), names);
            long[] previous = new long[words + 2];
            for (long rank = 0; names.next(); rank++) {
                long lcp = rank == 0 ? 0 : lcpOfNames(previous, names);
                if (lcp >= 0) {
                    sample.lcps.lower(rank, lcp);
                }
                ranking.add(names.get(words + 2), rank, lcp >= 0);
                for (int column = 0; column < previous.length; column++) {
                    previous[column] = names.get(column);
                }
            }
            return ranking.finish();
        }
    }

    private void addNames(TextSweep sweep, ExternalSorter names) {
        int words = depth.words();
        long[] row = new long[words + 3];
        for (long index = 0; index < sample.size(); index++) {
            long position = sample.entries.get(index) >>> 1;
            while (sweep.to() <= position && sweep.next()) {
                // Pieces without a sample position are passed over.
            }
            long reach = Math.min(depth.letters(), sweep.stretchEnd() - position);
            for (int word = 0, done = 0; word < words; word++, done += depth.k()) {
                long letters = Math.min(depth.k(), reach - done);
                row[word] = Depth.keep(sweep.word(position + done), letters, bits) ^ Long.MIN_VALUE;
            }
            boolean continues = reach == depth.letters() && index + 1 < sample.size();
            row[words] = reach;
            row[words + 1] = continues ? Depth.distanceKey(position, sample.entries.get(index + 1)) : 0;
            row[words + 2] = index;
            names.add(row);
        }
    }

    /** Returns the LCP of two suffixes with different names, or -1 if the names are equal. */
    private long lcpOfNames(long[] previous, ExternalSorter names) {
        int words = depth.words();
        long reach = Math.min(previous[words], names.get(words));
        for (int word = 0; word < words; word++) {
            long difference = previous[word] ^ names.get(word);
            if (difference != 0) {
                return Math.min(reach, word * depth.k() + Long.numberOfLeadingZeros(difference) / bits);
            }
        }
        if (reach < depth.letters()) {
            return reach;
        }
        return previous[words + 1] == names.get(words + 1)
                ? -1
                : depth.lcpInRuns(previous[words + 1], names.get(words + 1));
    }

    /** Orders suffixes tied for {@code step} names by the rank that far on. */
    private boolean refine(long step) {
        // Groups of ties are independent once all the ranks ahead have been read.
        try (Budget ties = reserveForTies()) {
            int parts = resident ? ties.workers() : 1;
            ExternalSorter[] tied = new ExternalSorter[parts];
            Arrays.setAll(tied, part -> new ExternalSorter(4, 2, ties.part(parts)));
            AtomicBoolean stillTied = new AtomicBoolean();
            Workers.run(parts, parts, part -> addTied(step, part, parts, tied[part]));
            Workers.run(parts, parts, part -> stillTied.compareAndSet(false, separate(tied[part])));
            return stillTied.get();
        }
    }

    /** Gives new ranks and LCPs to whole groups of ties, and returns whether any remain. */
    private boolean separate(ExternalSorter tied) {
        try (Budget waiting = reserveForWaiting(Share.WAITING_LCPS)) {
            RangeMinima.Queries queries = sample.lcps.new Queries(waiting);
            RankAssigner ranking = new RankAssigner();
            long group = -1;
            long ahead = -1;
            for (long rank = 0; tied.next(); rank++, group = tied.get(0), ahead = tied.get(1)) {
                boolean newGroup = tied.get(0) != group;
                if (newGroup) {
                    rank = tied.get(0);
                } else if (tied.get(1) != ahead && resident) {
                    sample.lcps.lower(rank, tied.get(3) + sample.lcps.min(ahead + 1, tied.get(1) + 1));
                } else if (tied.get(1) != ahead) {
                    queries.ask(ahead + 1, tied.get(1) + 1, tied.get(3), rank);
                }
                ranking.add(tied.get(2), rank, newGroup || tied.get(1) != ahead);
            }
            queries.answerAll(sample.lcps::lower);
            return ranking.finish();
        }
    }

    /** Adds rows of: rank, the rank ahead, index, letters to the position ahead. Blocks keep both sweeps sequential. */
    private void addTied(long step, int part, int parts, ExternalSorter tied) {
        long[] ranks = new long[BLOCK];
        long[] entries = new long[BLOCK];
        long[] ranksAhead = new long[BLOCK];
        long[] entriesAhead = new long[BLOCK];
        for (long first = 0; first + step < sample.size(); first += BLOCK) {
            sample.ranks.read(first, ranks);
            sample.entries.read(first, entries);
            sample.ranks.read(first + step, ranksAhead);
            int count = sample.entries.read(first + step, entriesAhead);
            for (int i = 0; i < count; i++) {
                if ((ranks[i] & 1) != 0 && ((Words.mix(ranks[i]) >>> 32) * parts) >>> 32 == part) {
                    long letters = (entriesAhead[i] >>> 1) - (entries[i] >>> 1);
                    tied.add(ranks[i] >>> 1, ranksAhead[i] >>> 1, first + i, letters);
                }
            }
        }
    }

    /** Takes suffixes in sorted order and gives each the rank of the first that it is tied with. */
    private final class RankAssigner {
        private final ExternalSorter waiting = new ExternalSorter(2, reserveForWaiting(Share.WAITING_RANKS));
        private long pending = -1;
        private long head;
        private boolean pendingIsHead;
        private boolean anyTied;

        void add(long index, long rank, boolean isHead) {
            settle(!isHead);
            pending = index;
            pendingIsHead = isHead;
            head = isHead ? rank : head;
        }

        private void settle(boolean tiedWithNext) {
            if (pending < 0) {
                return;
            }
            boolean tied = tiedWithNext || !pendingIsHead;
            anyTied |= tied;
            long value = head << 1 | (tied ? 1 : 0);
            if (resident) {
                sample.ranks.set(pending, value);
            } else {
                waiting.add(pending, value);
            }
        }

        /** Stores the ranks, and returns whether any are still tied. */
        boolean finish() {
            settle(false);
            while (waiting.next()) {
                sample.ranks.set(waiting.get(0), waiting.get(1));
            }
            return anyTied;
        }
    }
}
