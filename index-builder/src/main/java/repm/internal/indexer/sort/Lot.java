package repm.internal.indexer.sort;

import java.util.List;

/** The records of some suffixes in ascending position, which can be read any number of times. */
interface Lot {
    /** Takes {@code count} records that start at a place in an array, which is only lent. */
    interface Reader {
        void accept(long[] records, int from, int count);
    }

    long count();

    void read(Reader reader);

    /** Returns the same records as up to some lots, for as many threads. */
    default List<Lot> cut(int parts) {
        return List.of(this);
    }
}
