package repm.internal.indexer.sort;

import java.util.Arrays;
import repm.internal.indexer.sample.Depth;
import repm.internal.spill.RadixSorter;
import repm.internal.store.Words;

/**
 * Sorts a {@link Batch} by radix, a key at a time, reloading keys only for ties.
 *
 * <pre>
 * key | the next letters, or a part of the continuation | index in the batch |
 * </pre>
 *
 * LCPs fall out of the xor of neighbouring keys. Because indexes ascend with positions, suffixes that are equal up to a
 * wildcard end in position order.
 */
final class BatchSorter {
    /** A distance key has 41 bits, and an index must fit beside it. */
    static final int MAX_CAPACITY = 1 << 22;

    private final RadixSorter radix = new RadixSorter();
    private final Batch batch;
    private final int bits;
    private final int depth;
    private final long[] keys;
    private final long[] spare;
    private final char[] common;
    private int indexBits;
    private long indexMask;
    private int step;
    private long letterMask;

    BatchSorter(Batch batch, Depth depth) {
        this.batch = batch;
        this.depth = depth.letters();
        bits = depth.coding().bits();
        keys = new long[batch.items.length];
        spare = new long[keys.length];
        common = new char[keys.length];
    }

    /** Returns the index of the suffix of a rank. */
    int index(int rank) {
        return (int) (keys[rank] & indexMask);
    }

    /** Returns the padded letters that a suffix shares with the one ranked before it, at most the depth. */
    int commonPrefix(int rank) {
        return common[rank];
    }

    void sort() {
        indexBits = Math.max(8, Words.bitLength(batch.size - 1));
        indexMask = (1L << indexBits) - 1;
        step = (64 - indexBits) / bits;
        letterMask = -1L << (64 - step * bits);
        loadFirstKeys();
        radix.sort(keys, 0, batch.size, spare);
        separate(0, batch.size, 0);
    }

    private void loadFirstKeys() {
        batch.loadFirstWords(keys);
        for (int index = 0; index < batch.size; index++) {
            keys[index] = (batch.takeFirstWord(index, keys[index]) & letterMask) | index;
        }
    }

    /** Given keys sorted by the letters from an offset on, records the LCPs and sorts each run of ties. */
    private void separate(int from, int to, int offset) {
        int runStart = from;
        for (int rank = from + 1; rank < to; rank++) {
            long difference = (keys[rank] ^ keys[rank - 1]) & letterMask;
            if (difference != 0) {
                common[rank] = (char) (offset + batch.lettersIn(Long.numberOfLeadingZeros(difference)));
                if (rank - runStart > 1) {
                    sortTies(runStart, rank, offset + step);
                }
                runStart = rank;
            }
        }
        if (to - runStart > 1) {
            sortTies(runStart, to, offset + step);
        }
    }

    private void sortTies(int from, int to, int known) {
        if (to - from == 2) {
            sortPair(from, known);
            return;
        }
        int offset = known;
        if (offset < depth && !loadKeys(from, to, offset)) {
            offset = sharedByAll(from, to, offset + step);
            if (offset < depth) {
                loadKeys(from, to, offset);
            }
        }
        if (offset < depth) {
            radix.sort(keys, from, to, spare);
            separate(from, to, offset);
        } else {
            sortByContinuation(from, to);
        }
    }

    private void sortPair(int rank, int known) {
        int first = index(rank);
        int second = index(rank + 1);
        int shared = batch.commonPrefix(batch.items[first], batch, batch.items[second], known);
        if (shared == depth) {
            batch.resolve(first);
            batch.resolve(second);
        }
        if (batch.compare(first, batch, second, shared) > 0) {
            keys[rank] = second;
            keys[rank + 1] = first;
        }
        common[rank + 1] = (char) shared;
    }

    /** Returns whether the new keys differ at all. */
    private boolean loadKeys(int from, int to, int offset) {
        long any = 0;
        long all = -1;
        for (int rank = from; rank < to; rank++) {
            int index = index(rank);
            long letters = batch.word(batch.items[index], offset) & letterMask;
            keys[rank] = letters | index;
            any |= letters;
            all &= letters;
        }
        return any != all;
    }

    private int sharedByAll(int from, int to, int known) {
        long first = batch.items[index(from)];
        int shared = depth;
        for (int rank = from + 1; rank < to && shared > known; rank++) {
            shared = batch.commonPrefix(first, batch, batch.items[index(rank)], known, shared);
        }
        return shared;
    }

    /** Suffixes that end in a wildcard come first, the shortest first. The rest go by distance key, then by rank. */
    private void sortByContinuation(int from, int to) {
        for (int rank = from; rank < to; rank++) {
            int index = index(rank);
            int reach = Batch.reach(batch.items[index]);
            batch.resolve(index);
            keys[rank] = (reach < depth ? reach : depth + batch.distanceKeys[index]) << indexBits | index;
        }
        Arrays.fill(common, from + 1, to, (char) depth);
        radix.sort(keys, from, to, spare);
        for (int start = from, end; start < to; start = end) {
            end = start + 1;
            while (end < to && (keys[end] ^ keys[start]) >>> indexBits == 0) {
                end++;
            }
            if (end - start > 1 && keys[start] >>> indexBits >= depth) {
                for (int rank = start; rank < end; rank++) {
                    keys[rank] = batch.ranks[index(rank)] << indexBits | index(rank);
                }
                radix.sort(keys, start, end, spare);
            }
        }
    }
}
