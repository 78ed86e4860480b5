package repm.internal.cli;

/** Options that make no sense, alone or together. The run ends with status 2. */
final class UsageError extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageError(String sentence) {
        super(sentence);
    }

    static void unless(boolean fine, String sentence) {
        if (!fine) {
            throw new UsageError(sentence);
        }
    }

    static long atLeast(long least, long value, String option) {
        unless(value >= least, option + " must be at least " + least + ", not " + value + ".");
        return value;
    }
}
