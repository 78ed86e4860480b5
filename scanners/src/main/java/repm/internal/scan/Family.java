package repm.internal.scan;

/** A word and its copies. A view that is valid only during the call that passes it. */
public interface Family {
    long length();

    long copies();

    /** Returns where a copy starts on the forward strand, counting from 0 in the whole text. */
    long start(long copy);

    /** Returns whether the word is on the reverse strand there. */
    boolean isReverse(long copy);
}
