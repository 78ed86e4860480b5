package repm.internal.report.view;

import java.awt.Shape;

/** A surface to draw a figure on, in points from the top left. */
interface Canvas {
    /** Where text stands in relation to its point. */
    enum Anchor {
        START,
        MIDDLE,
        END,
        /** Centred, and reading upwards. */
        UPWARDS
    }

    void stroke(Shape shape, int colour, double width, double opacity);

    void fill(Shape shape, int colour, double opacity);

    void text(String text, double x, double y, double size, Anchor anchor, int colour);
}
