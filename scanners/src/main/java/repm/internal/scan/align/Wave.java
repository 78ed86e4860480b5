package repm.internal.scan.align;

import repm.internal.text.PackedText;

/**
 * The front of an edit-distance computation (Ukkonen 1985): for each diagonal, how far two stretches can be aligned with
 * the edits spent so far.
 *
 * <p>A point (x, y) has taken x letters of the first stretch and y of the second, and lies on diagonal y - x. Along a
 * diagonal the distance never falls, so its furthest point within e edits says all there is to know of it. One more edit
 * reaches it from three places, and equal letters then carry it on for nothing, a word at a time:
 *
 * <pre>
 *   diagonal d + 1   x + 1   a letter that only the first has   \
 *   diagonal d       x + 1   a mismatch                          &gt;  the furthest, then slide
 *   diagonal d - 1   x       a letter that only the second has  /
 * </pre>
 *
 * <p>Invariant: for each diagonal from {@link #low} to {@link #high}, {@link #reach} is the furthest x that {@link #edits}
 * edits reach through diagonals that were not given up. So e edits take O(e^2) steps, the slides, and O(e) space.
 *
 * <p>It reads rightwards from two positions, or leftwards from just before them. For one thread; reusable.
 */
public final class Wave {
    /** The reach of a diagonal that has not been reached. */
    public static final long NONE = Long.MIN_VALUE / 4;

    private final PackedText firstText;
    private final PackedText secondText;
    private final boolean rightwards;
    private final int bits;
    private final int perWord;
    private long[] reach = new long[64];
    private int origin = reach.length / 2;
    private long first;
    private long second;
    private long firstRoom;
    private long secondRoom;
    private int low;
    private int high;
    private int edits;

    /** Prepares to read each stretch through its own view of the text; the two may be the same. */
    public Wave(PackedText firstText, PackedText secondText, boolean rightwards) {
        this.firstText = firstText;
        this.secondText = secondText;
        this.rightwards = rightwards;
        bits = firstText.coding().bits();
        perWord = firstText.coding().perWord();
    }

    /** Starts with no edits; the rooms say how many letters each stretch has. */
    public void start(long newFirst, long newSecond, long newFirstRoom, long newSecondRoom) {
        first = newFirst;
        second = newSecond;
        firstRoom = newFirstRoom;
        secondRoom = newSecondRoom;
        low = 0;
        high = 0;
        edits = 0;
        reach[origin] = slide(0, 0);
    }

    public int edits() {
        return edits;
    }

    public int low() {
        return low;
    }

    public int high() {
        return high;
    }

    /** Returns the furthest x on a diagonal, or {@link #NONE}. */
    public long reach(long diagonal) {
        return diagonal < low || diagonal > high ? NONE : reach[origin + (int) diagonal];
    }

    /** Gives up the diagonals outside a range. */
    public void narrow(int newLow, int newHigh) {
        low = newLow;
        high = newHigh;
    }

    /** Spends one more edit, on diagonals within limits. A diagonal that would pass an end stops there. */
    public void advance(long least, long greatest) {
        if (origin + low < 3 || origin + high + 3 >= reach.length) {
            grow();
        }
        reach[origin + low - 1] = NONE;
        reach[origin + low - 2] = NONE;
        reach[origin + high + 1] = NONE;
        reach[origin + high + 2] = NONE;
        low = (int) Math.max(low - 1, Math.min(least, high + 1));
        high = (int) Math.min(high + 1, Math.max(greatest, low - 1));
        edits++;
        // The front is overwritten in place: entries from the diagonal on are old, and below is the old one before it.
        long below = reach[origin + low - 1];
        for (int diagonal = low; diagonal <= high; diagonal++) {
            long here = reach[origin + diagonal];
            long x = Math.max(below, Math.max(here, reach[origin + diagonal + 1]) + 1);
            reach[origin + diagonal] = slide(x, diagonal);
            below = here;
        }
    }

    /** Spends one more mismatch, with no insertions or deletions. */
    public void advanceStraight() {
        edits++;
        reach[origin] = slide(reach[origin] + 1, 0);
    }

    private void grow() {
        int span = Math.max(-low, high) + 4;
        long[] larger = new long[4 * span];
        System.arraycopy(reach, origin + low, larger, 2 * span + low, high - low + 1);
        reach = larger;
        origin = 2 * span;
    }

    private long slide(long from, int diagonal) {
        long limit = Math.min(firstRoom, secondRoom - diagonal);
        for (long x = from; x < limit; x += perWord) {
            int same = rightwards
                    ? Long.numberOfLeadingZeros(firstText.word(first + x) ^ secondText.word(second + x + diagonal))
                    : Long.numberOfTrailingZeros(
                            firstText.wordBefore(first - x) ^ secondText.wordBefore(second - x - diagonal));
            if (same < perWord * bits) {
                return Math.min(limit, x + (bits == 2 ? same >>> 1 : same / bits));
            }
        }
        return limit;
    }
}
