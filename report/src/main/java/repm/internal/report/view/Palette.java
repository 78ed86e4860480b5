package repm.internal.report.view;

import java.util.List;
import repm.Orientation;

/** Colours that stay apart for colour-blind readers, as {@code 0xRRGGBB}. */
final class Palette {
    static final int INK = 0x222222;
    static final int MUTED = 0x666666;
    static final int RULE = 0xD0D0D0;
    static final int EMPTY = 0xEEEEEE;

    /** Samples of viridis (van der Walt and Smith), light to dark, without the yellow that is lost on white. */
    static final List<Integer> SCALE =
            List.of(0xB5DE2B, 0x6ECE58, 0x35B779, 0x1F9E89, 0x26828E, 0x31688E, 0x3E4989, 0x482878, 0x440154);

    private Palette() {}

    /** Returns one of Okabe and Ito's colours. */
    static int of(Orientation orientation) {
        return switch (orientation) {
            case F -> 0x0072B2;
            case P -> 0xD55E00;
            case R -> 0x009E73;
            case C -> 0xCC79A7;
        };
    }

    static String describe(Orientation orientation) {
        return switch (orientation) {
            case F -> "forward";
            case P -> "reverse complement";
            case R -> "reversed";
            case C -> "complemented";
        };
    }

    /** Returns the colour of a value from 0 to 1. */
    static int scale(double value) {
        double at = Math.max(0, Math.min(1, value)) * (SCALE.size() - 1);
        int low = Math.min(SCALE.size() - 2, (int) at);
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = SCALE.get(low) >> shift & 0xFF;
            colour |= (int) Math.round(from + (at - low) * ((SCALE.get(low + 1) >> shift & 0xFF) - from)) << shift;
        }
        return colour;
    }

    static String hex(int colour) {
        return "#" + Integer.toHexString(0x1000000 | colour).substring(1);
    }
}
