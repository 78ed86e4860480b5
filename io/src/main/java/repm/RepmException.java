package repm;

/** A failure that the user can act on. Its message is one sentence: what went wrong, where, and the remedy. */
public final class RepmException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates a failure with the sentence to show. */
    public RepmException(String message) {
        super(message);
    }

    /** Creates a failure with the sentence to show and its technical cause. */
    public RepmException(String message, Throwable cause) {
        super(message, cause);
    }
}
