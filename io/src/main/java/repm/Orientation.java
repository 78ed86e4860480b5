package repm;

/** How the second copy of a repeat relates to the first. */
public enum Orientation {
    /** Forward: the same letters. */
    F,
    /** Palindromic: the reverse complement. */
    P,
    /** Reversed, but not complemented. */
    R,
    /** Complemented, but not reversed. */
    C;

    /** Returns whether the second copy reads backwards. */
    public boolean isReversed() {
        return this == P || this == R;
    }

    /** Returns whether the second copy has the complementary bases. */
    public boolean isComplemented() {
        return this == P || this == C;
    }
}
