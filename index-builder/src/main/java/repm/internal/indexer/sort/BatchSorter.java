package repm.internal.indexer.sort;

import java.util.Arrays;
import repm.internal.indexer.sample.Depth;
import repm.internal.spill.RadixSorter;
import repm.internal.store.Words;
import repm.internal.text.PackedText;

/**
 * Sorts the suffixes that fit in memory at once, and finds their LCPs up to the depth. For one thread.
 *
 * <p>A radix sort of the first keys settles most. Each run of ties is then compared with a {@link Pivot}, as
 * far as each agrees with that, and sorted by new keys that say where it parts and how it goes on:
 *
 * <pre>
 * key   | code, 13 bits | a few letters, from the first that differs | the low bits of {@link KeyLayout} |
 *
 * code  0 ... smaller, by letters shared ... | depth: the same throughout | ... greater, the most shared first ... 2 depth
 * </pre>
 *
 * So letters that agree are passed a word at a time and only once, however many suffixes share them. What is still tied at
 * the depth goes by its continuation in the sample. Handles ascend within a run of ties, so suffixes that are equal up to
 * a wildcard end in the order of their positions.
 */
final class BatchSorter {
    static final int BYTES_PER_SUFFIX = 38;

    /** A distance key has 41 bits, and an index must fit beside it. */
    private static final int INDEX_BITS = 22;

    static final int MAX_CAPACITY = 1 << INDEX_BITS;
    private static final int PLACE_BITS = Long.SIZE - 2 * INDEX_BITS;

    private static final int CODE_BITS = 13;

    /** A code counts to twice the depth. */
    static final int MAX_DEPTH = (1 << (CODE_BITS - 1)) - 1;

    /** The letters of so many ties are fetched at a time, and still are in the first-level cache when they are used. */
    private static final int LOAD_AHEAD = 96;

    private static final int LINE_BITS = 512;
    private static final int MOST_LINES = 5;

    final Suffixes suffixes;
    long[] keys = {};

    /** For each rank, the letters shared with the one before. A wildcard may come sooner if either key is at an edge. */
    char[] common = {};

    /** For suffixes that share the depth with a neighbour, the two keys of their continuations. Otherwise free. */
    long[] spare = {};

    long[] ranks = {};

    int size;

    private final RadixSorter radix = new RadixSorter();
    private final KeyLayout layout;
    private final int depth;
    private final int pivotLetters;
    private final long pivotMask;
    private long[] held = {};

    /** For each run of ties: the high 20 bits of its first handle, its first rank and its last. */
    private long[] runs = {};

    private int sorted;
    private final int[] listed = new int[1024];
    private final Pivot pivot;

    /** How many cache lines of a tie to fetch, going by the LCPs of the last ones. */
    private int linesAhead = 1;

    /** Keeps the compiler from dropping those loads. */
    @SuppressWarnings("UnusedVariable")
    private long touched;

    private boolean skipsUniform;

    BatchSorter(Suffixes suffixes) {
        this.suffixes = suffixes;
        layout = suffixes.layout;
        depth = suffixes.depth;
        pivot = new Pivot(depth * layout.bits);
        pivotLetters = (64 - CODE_BITS - layout.lowBits) / layout.bits;
        pivotMask = -1L << (64 - pivotLetters * layout.bits);
    }

    /** Empties the batch, and makes room for some suffixes. It grows in steps, but not past a capacity. */
    void clear(int count, int capacity) {
        size = 0;
        sorted = 0;
        if (count > keys.length) {
            int room = Math.max(count, Math.min(capacity, count + count / 2));
            keys = spare = held = ranks = new long[0];
            keys = new long[room];
            spare = new long[room];
            held = new long[room];
            common = new char[room];
            ranks = new long[room];
            runs = new long[room / 2];
        }
    }

    /** Adds records, in ascending position. */
    void add(long[] records, int from, int count) {
        suffixes.load(records, from, count, keys, size);
        size += count;
    }

    long handle(int rank) {
        return layout.handle(keys[rank]);
    }

    /** Sorts the records that were added last by their first keys. They come after all that were added before. */
    void endPartition(int lcpBefore) {
        radix.sort(keys, sorted, size, spare);
        common[sorted] = (char) Math.max(0, lcpBefore);
        long stop = Long.highestOneBit(~layout.letterMask);
        for (int rank = sorted + 1; rank < size; rank++) {
            int same = Long.numberOfLeadingZeros((keys[rank] ^ keys[rank - 1]) | stop);
            common[rank] = (char) (layout.shared + layout.lettersIn(same));
        }
        sorted = size;
    }

    /**
     * Finishes the sort of all partitions. Runs of ties are taken in the order of the text, since in near-identical genomes
     * the next one then reads the same cache lines or those just after.
     *
     * @param skipUniform whether to leave ties as they are once they all have the same letter before them
     */
    void sortTies(boolean skipUniform) {
        skipsUniform = skipUniform;
        int known = layout.shared + layout.letters;
        int count = findRuns(known, skipUniform);
        for (int run = 0; run < count; run++) {
            runs[run] |= handle(startOf(runs[run])) >>> layout.handleBits - PLACE_BITS << 2 * INDEX_BITS;
        }
        radix.sort(runs, 0, count, spare);
        for (int from = 0, to; from < count; from = to) {
            int members = 0;
            for (to = from; to < count && members < LOAD_AHEAD; to++) {
                members += lastOf(runs[to]) - startOf(runs[to]) + 1;
                touched += keys[startOf(runs[to])] + keys[lastOf(runs[to])] + common[lastOf(runs[to])];
            }
            sortRuns(from, to, known);
        }
    }

    private static int startOf(long run) {
        return (int) (run >>> INDEX_BITS) & (MAX_CAPACITY - 1);
    }

    private static int lastOf(long run) {
        return (int) run & (MAX_CAPACITY - 1);
    }

    /** Lists in {@link #runs} those that share some letters, or only those that may differ in the letter before. */
    private int findRuns(int least, boolean onlyDiverse) {
        int count = 0;
        for (int from = 1, end = 0; from < size; from = Math.max(end, from + listed.length)) {
            int to = Math.min(size, from + listed.length);
            for (int i = 0, found = onlyDiverse ? listDiverse(from, to, least) : listTies(from, to, least);
                    i < found;
                    i++) {
                if (listed[i] > end) {
                    end = runEnd(listed[i], least);
                    runs[count++] = (long) runStart(listed[i], least) << INDEX_BITS | (end - 1);
                }
            }
        }
        return count;
    }

    private void sortRuns(int from, int to, int known) {
        touch(from, to, known);
        int letters = 0;
        for (int run = from; run < to; run++) {
            sortTies(startOf(runs[run]), lastOf(runs[run]) + 1, known);
            letters += common[lastOf(runs[run])] - known;
        }
        linesAhead = Math.min(MOST_LINES, 1 + 3 * layout.bits * letters / (to - from) / LINE_BITS);
    }

    /** Lists the ranks that are tied with the one before, without a branch. */
    private int listTies(int from, int to, int known) {
        int count = 0;
        for (int rank = from; rank < to; rank++) {
            listed[count] = rank;
            count += (known - 1 - common[rank]) >>> 31;
        }
        return count;
    }

    /** Lists the ranks that share some letters with the one before, and may not have the same letter before them. */
    private int listDiverse(int from, int to, int least) {
        int count = 0;
        for (int rank = from; rank < to; rank++) {
            long a = keys[rank - 1];
            long b = keys[rank];
            listed[count] = rank;
            count += ((least - 1 - common[rank]) & -(int) (((a ^ b) & layout.leftMask) | ((a | b) & KeyLayout.EDGE)))
                    >>> 31;
        }
        return count;
    }

    private int runStart(int rank, int least) {
        int start = rank;
        while (start > 0 && common[start] >= least) {
            start--;
        }
        return start;
    }

    private int runEnd(int rank, int least) {
        int end = rank + 1;
        while (end < size && common[end] >= least) {
            end++;
        }
        return end;
    }

    /** These are the sort's cache misses, so the loop does nothing else, and the processor can have many in flight. */
    private void touch(int from, int to, int known) {
        int count = 0;
        for (int run = from; run < to; run++) {
            for (int rank = startOf(runs[run]); rank <= lastOf(runs[run]) && count < listed.length; rank++) {
                listed[count++] = (int) ((suffixes.bit(handle(rank)) + (long) known * layout.bits) >>> 6);
            }
        }
        long[] text = suffixes.text;
        int last = (depth - known) * layout.bits / Long.SIZE;
        long sum = 0;
        for (int word = 0;
                word <= Math.min(last, (linesAhead - 1) * LINE_BITS / Long.SIZE);
                word += LINE_BITS / Long.SIZE) {
            for (int i = 0; i < count; i++) {
                sum += text[listed[i] + word];
            }
        }
        touched += sum;
    }

    /** Sorts suffixes whose keys agree in {@code known} letters, which is what {@link #common} says of them so far. */
    private void sortTies(int start, int to, int known) {
        long any = 0;
        long all = -1;
        for (int rank = start; rank < to; rank++) {
            any |= keys[rank];
            all &= keys[rank];
        }
        if (skipsUniform && known < depth && (((any ^ all) & layout.leftMask) | (any & KeyLayout.EDGE)) == 0) {
            return;
        }
        int from = (any & KeyLayout.EDGE) == 0 ? start : sortEnded(start, to, known);
        if (to - from >= 2 && known == depth) {
            sortByContinuation(from, to);
        } else if (to - from == 2) {
            sortPair(from, known);
        } else if (to - from > 2) {
            compareWithPivot(from, to, known);
            radix.sort(keys, from, to, spare);
            separate(from, to);
        }
    }

    /** Puts first those that end within the known letters, the shortest first, and returns the rank after them. */
    private int sortEnded(int from, int to, int known) {
        int ended = from;
        for (int rank = from; rank < to; rank++) {
            int reach = (keys[rank] & KeyLayout.EDGE) == 0 ? known : Math.min(known, suffixes.reach(handle(rank)));
            keys[rank] = (long) reach << layout.lowBits | (keys[rank] & layout.lowMask);
            ended += reach < known ? 1 : 0;
        }
        if (ended > from) {
            radix.sort(keys, from, to, spare);
        }
        return ended;
    }

    private void sortPair(int rank, int known) {
        long first = keys[rank];
        long second = keys[rank + 1];
        int shared = suffixes.commonPrefix(layout.handle(first), suffixes, layout.handle(second), known);
        common[rank + 1] = (char) shared;
        if (shared == depth) {
            sortByContinuation(rank, rank + 2);
        } else {
            boolean swapped =
                    suffixes.letter(layout.handle(first), shared) > suffixes.letter(layout.handle(second), shared);
            keys[rank] = swapped ? second : first;
            keys[rank + 1] = swapped ? first : second;
        }
    }

    private void compareWithPivot(int from, int to, int known) {
        long[] text = suffixes.text;
        int bits = layout.bits;
        int skipped = known * bits;
        pivot.start(
                text,
                suffixes.bit(handle(from)) + skipped,
                suffixes.bit(handle((from + to) >>> 1)) + skipped,
                suffixes.bit(handle(to - 1)) + skipped,
                depth * bits - skipped);
        for (int rank = from; rank < to; rank++) {
            long handle = handle(rank);
            long bit = suffixes.bit(handle);
            int reach = suffixes.reach(handle);
            int sameBits = skipped + pivot.commonBits(bit + skipped, reach * bits - skipped);
            int shared = Math.min(reach, layout.lettersIn(sameBits));
            long letters = PackedText.wordAt(text, bit + (long) shared * bits);
            // It is greater if the first bit that differs is its own. A branch on that would go either way.
            long greater = letters << (sameBits - shared * bits) >> 63;
            long low = keys[rank] & layout.lowMask;
            if (shared + pivotLetters > reach) {
                greater = shared == reach ? 0 : greater;
                letters = Depth.keep(letters, (long) reach - shared, bits);
                low |= reach < depth ? KeyLayout.EDGE : 0;
            }
            long code = shared + (greater & 2 * (depth - shared));
            keys[rank] = code << -CODE_BITS | (letters & pivotMask) >>> CODE_BITS | low;
        }
    }

    /** Given sorted keys from {@link #compareWithPivot}, records the LCPs and sorts each run of ties. */
    private void separate(int from, int to) {
        int start = from;
        int shared = sharedWithPivot(keys[from]);
        for (int rank = from + 1; rank <= to; rank++) {
            long difference = rank == to ? -1 : keys[rank] ^ keys[rank - 1];
            if (difference >>> layout.lowBits == 0) {
                common[rank] = (char) Math.min(depth, shared + pivotLetters);
                continue;
            }
            if (rank - start > 1) {
                sortTies(start, rank, Math.min(depth, shared + pivotLetters));
            }
            if (rank < to) {
                int next = sharedWithPivot(keys[rank]);
                int further = layout.lettersIn(Math.max(0, Long.numberOfLeadingZeros(difference) - CODE_BITS));
                common[rank] = (char) (Math.min(shared, next) + further);
                shared = next;
                start = rank;
            }
        }
    }

    private int sharedWithPivot(long key) {
        return depth - Math.abs(depth - (int) (key >>> -CODE_BITS));
    }

    /** Sorts by distance key, and then by rank. Those need whole keys, so the suffixes' own are held aside meanwhile. */
    private void sortByContinuation(int from, int to) {
        int indexBits = Words.bitLength(to - from);
        long indexMask = (1L << indexBits) - 1;
        long differences = 0;
        for (int rank = from; rank < to; rank++) {
            if ((rank - from) % LOAD_AHEAD == 0) {
                touched += suffixes.touchContinuations(keys, rank, Math.min(to, rank + LOAD_AHEAD));
            }
            long handle = handle(rank);
            long next = suffixes.continuation(handle);
            held[rank] = keys[rank];
            ranks[rank] = suffixes.rank(next);
            keys[rank] = suffixes.distanceKey(handle, next) << indexBits | (rank - from);
            differences |= keys[rank] ^ keys[from];
        }
        if (differences > indexMask || differences < 0) {
            radix.sort(keys, from, to, spare);
        }
        for (int start = from, end; start < to; start = end) {
            long distanceKey = keys[start] >> indexBits;
            for (end = start; end < to && keys[end] >> indexBits == distanceKey; end++) {
                keys[end] = ranks[from + (int) (keys[end] & indexMask)] << indexBits | (keys[end] & indexMask);
            }
            radix.sort(keys, start, end, spare);
            Arrays.fill(spare, start, end, distanceKey);
        }
        for (int rank = from; rank < to; rank++) {
            ranks[rank] = keys[rank] >>> indexBits;
            keys[rank] = held[from + (int) (keys[rank] & indexMask)];
        }
    }

    /**
     * Keeps, of a sorted batch, only the clusters that can hold a repeat of some length: the runs of suffixes that share
     * that many letters and do not all have the same letter before them.
     */
    void keepDiverseClusters(int least) {
        int kept = 0;
        for (int run = 0, count = findRuns(least, true); run < count; run++) {
            kept = keep(startOf(runs[run]), lastOf(runs[run]) + 1, kept);
        }
        size = kept;
    }

    private int keep(int from, int to, int at) {
        for (int i = 0; i < to - from; i++) {
            keys[at + i] = keys[from + i];
            spare[at + i] = spare[from + i];
            ranks[at + i] = ranks[from + i];
            common[at + i] = common[from + i];
        }
        common[at] = 0;
        return at + to - from;
    }
}
