package repm.internal.scan;

/** Takes tandem repeats, from several threads at once. */
public interface TandemSink {
    /** Takes a stretch with a period; its start counts from 0 in the whole text. */
    void accept(long start, long length, long period);
}
