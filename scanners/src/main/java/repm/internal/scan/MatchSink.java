package repm.internal.scan;

/** Takes matches, from several threads at once. */
public interface MatchSink {
    void accept(Match match);
}
