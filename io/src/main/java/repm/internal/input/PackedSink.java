package repm.internal.input;

/** A sink of DNA that also takes bases that are packed already. */
public interface PackedSink extends SequenceSink {
    /** Returns whether lower case counts as bases. */
    boolean takesLowerCase();

    /** Takes some bases from a word of an array on: 32 a word, the first in the highest bits, and then zeros. */
    void bases(long[] words, int from, int count);
}
