package repm.internal.job;

/** A request that makes no sense. Its sentence names the command line's flags, where it ends the run with status 2. */
public final class UsageError extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public UsageError(String sentence) {
        super(sentence);
    }

    public static void unless(boolean fine, String sentence) {
        if (!fine) {
            throw new UsageError(sentence);
        }
    }

    public static long atLeast(long least, long value, String option) {
        unless(value >= least, option + " must be at least " + least + ", not " + value + ".");
        return value;
    }
}
