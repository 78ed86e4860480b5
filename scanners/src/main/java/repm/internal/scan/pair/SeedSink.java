package repm.internal.scan.pair;

/** Takes maximal pairs as they lie in the text. Each thread has its own. */
public interface SeedSink {
    /** Takes a word at a position of side 0 of the {@link Pairing} and at a position of {@code side}. */
    void accept(long first, int side, long second, long length);

    /** Learns that the thread has no more. */
    default void flush() {}
}
