package repm.internal.io;

/** Receives word of how a long job is going. Any thread may call it. */
public interface Progress {
    Progress SILENT = new Progress() {};

    /** Starts a phase of {@code total} units of work, or of an unknown amount if that is 0. */
    default void begin(String phase, long total) {}

    default void advance(long units) {}

    /** Passes on a sentence for the user. */
    default void note(String sentence) {}

    /** Passes on a sentence about something that may not be what the user meant. */
    default void warn(String sentence) {}
}
