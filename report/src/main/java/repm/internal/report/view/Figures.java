package repm.internal.report.view;

import static repm.internal.report.view.Furniture.LEFT;
import static repm.internal.report.view.Furniture.RIGHT;
import static repm.internal.report.view.Furniture.SPAN;

import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import repm.Orientation;

/** Draws REPvis's three views and findpat's coverage map. The least significant links go first, so the best lie on top. */
final class Figures {
    private static final double CENTRE_X = Plot.WIDTH / 2.0;
    private static final double CENTRE_Y = 395;
    private static final double RADIUS = 275;

    /** The circle is left open by this share, to show where it starts. */
    private static final double OPENING = 0.012;

    private final Picture picture;
    private final Canvas canvas;
    private final Furniture furniture;
    private final List<Link> links;
    private final long shortest;
    private final long longest;

    Figures(Picture picture, Canvas canvas) {
        this.picture = picture;
        this.canvas = canvas;
        furniture = new Furniture(canvas);
        links = new ArrayList<>(picture.links());
        Collections.reverse(links);
        shortest = links.stream().mapToLong(Link::length).min().orElse(1);
        longest = links.stream().mapToLong(Link::length).max().orElse(1);
    }

    /** Returns where a link's length lies between the shortest and the longest, on a logarithmic scale. */
    private double weight(Link link) {
        return shortest == longest
                ? 1
                : Math.log(link.length() / (double) shortest) / Math.log(longest / (double) shortest);
    }

    void dot() {
        double bottom = 62 + SPAN;
        boolean partial = links.size() < picture.totalLinks();
        if (partial) {
            drawDensity(bottom);
        }
        borders(picture.x)
                .forEach(at ->
                        furniture.rule(LEFT + SPAN * at, bottom, LEFT + SPAN * at, bottom - SPAN, Palette.RULE, 0.5));
        borders(picture.y)
                .forEach(at -> furniture.rule(LEFT, bottom - SPAN * at, RIGHT, bottom - SPAN * at, Palette.RULE, 0.5));
        if (picture.isSymmetric()) {
            furniture.rule(LEFT, bottom, RIGHT, bottom - SPAN, Palette.RULE, 0.7);
        }
        double crowding = Math.min(1, 50 / Math.sqrt(links.size() + 1.0));
        for (Link link : links) {
            boolean reversed = link.orientation().isReversed();
            double x1 = SPAN * picture.x.fraction(link.start1());
            double x2 = SPAN * picture.x.fraction(link.start1() + link.length1());
            double y1 = SPAN * picture.y.fraction(link.start2() + (reversed ? link.length2() : 0));
            double y2 = SPAN * picture.y.fraction(link.start2() + (reversed ? 0 : link.length2()));
            double width = 0.6 + crowding * 1.2 + 1.6 * weight(link);
            double opacity = Math.min(1, 0.25 + 0.4 * crowding + weight(link));
            canvas.stroke(
                    new Line2D.Double(LEFT + x1, bottom - y1, LEFT + x2, bottom - y2),
                    Palette.of(link.orientation()),
                    width,
                    opacity);
            if (picture.isSymmetric()) {
                canvas.stroke(
                        new Line2D.Double(LEFT + y1, bottom - x1, LEFT + y2, bottom - x2),
                        Palette.of(link.orientation()),
                        width,
                        opacity);
            }
        }
        canvas.stroke(new Rectangle2D.Double(LEFT, bottom - SPAN, SPAN, SPAN), Palette.INK, 0.8, 1);
        furniture.horizontal(picture.x, bottom, 1);
        furniture.vertical(picture.y, bottom);
        furniture.orientations(links, partial, bottom + 62);
        furniture.caption(picture.caption()
                + (links.isEmpty()
                        ? ""
                        : ", " + Furniture.letters(shortest) + " to " + Furniture.letters(longest) + " long"));
    }

    private void drawDensity(double bottom) {
        double most = Math.log1p(2.0 * LongStream.of(picture.density).max().orElse(1));
        double side = SPAN / Picture.GRID;
        for (int row = 0; row < Picture.GRID; row++) {
            for (int column = 0; column < Picture.GRID; column++) {
                long count = picture.density[row * Picture.GRID + column]
                        + (picture.isSymmetric() ? picture.density[column * Picture.GRID + row] : 0);
                if (count > 0) {
                    canvas.fill(
                            new Rectangle2D.Double(LEFT + column * side, bottom - (row + 1) * side, side, side),
                            0,
                            0.04 + 0.5 * Math.pow(Math.log1p((double) count) / most, 2));
                }
            }
        }
    }

    /** Returns the borders of the records that are long enough to see. */
    private static List<Double> borders(Axis axis) {
        return axis.marks().stream()
                .filter(mark -> axis.marks().size() > 1 && mark.length() > axis.length() / 200)
                .flatMap(mark -> Stream.of(mark.start(), mark.start() + mark.length()))
                .map(at -> at / (double) axis.length())
                .toList();
    }

    void lines() {
        double top = 112;
        double bottom = 320;
        for (Link link : links) {
            boolean reversed = link.orientation().isReversed();
            Path2D band = new Path2D.Double();
            band.moveTo(LEFT + SPAN * picture.x.fraction(link.start1()), top);
            band.lineTo(LEFT + SPAN * picture.x.fraction(link.start1() + link.length1()), top);
            band.lineTo(LEFT + SPAN * picture.y.fraction(link.start2() + (reversed ? 0 : link.length2())), bottom);
            band.lineTo(LEFT + SPAN * picture.y.fraction(link.start2() + (reversed ? link.length2() : 0)), bottom);
            drawRibbon(band, link, SPAN * link.length() / picture.x.length());
        }
        drawBar(picture.x, top - 5);
        drawBar(picture.y, bottom);
        furniture.horizontal(picture.x, top - 5, -1);
        furniture.horizontal(picture.y, bottom + 5, 1);
        finishRibbons(386);
    }

    private void drawBar(Axis axis, double y) {
        canvas.fill(new Rectangle2D.Double(LEFT, y, SPAN, 5), Palette.INK, 1);
        borders(axis).stream()
                .filter(at -> at > 0 && at < 1)
                .forEach(at -> furniture.rule(LEFT + SPAN * at, y, LEFT + SPAN * at, y + 5, 0xFFFFFF, 1));
    }

    /** A ribbon too thin to see is drawn as its outline. */
    private void drawRibbon(Path2D ribbon, Link link, double width) {
        double faint = Math.min(0.6, 12 / Math.sqrt(links.size() + 1.0));
        double opacity = faint + (0.8 - faint) * weight(link) * weight(link);
        if (width > 1) {
            canvas.fill(ribbon, Palette.scale(weight(link)), Math.max(0.5, opacity));
        } else {
            canvas.stroke(ribbon, Palette.scale(weight(link)), 0.3 + 0.5 * weight(link), opacity);
        }
    }

    private void finishRibbons(double legendHeight) {
        furniture.caption(picture.caption());
        if (!links.isEmpty()) {
            furniture.colourBar("length", Furniture.letters(shortest), Furniture.letters(longest), legendHeight);
        }
    }

    void circle() {
        for (Link link : links) {
            boolean reversed = link.orientation().isReversed();
            Path2D ribbon = new Path2D.Double();
            double[] ends = {
                turn(picture.x, picture.x.fraction(link.start1())),
                turn(picture.x, picture.x.fraction(link.start1() + link.length1())),
                turn(picture.y, picture.y.fraction(link.start2() + (reversed ? 0 : link.length2()))),
                turn(picture.y, picture.y.fraction(link.start2() + (reversed ? link.length2() : 0)))
            };
            ribbon.append(arc(ends[0], ends[1], RADIUS), false);
            bow(ribbon, ends[1], ends[2]);
            ribbon.append(arc(ends[2], ends[3], RADIUS), true);
            bow(ribbon, ends[3], ends[0]);
            drawRibbon(ribbon, link, 2 * Math.PI * RADIUS * (ends[1] - ends[0]));
        }
        drawRim(picture.x);
        if (!picture.isSymmetric()) {
            drawRim(picture.y);
            canvas.text(Picture.shortened(picture.x.name(), 24), RIGHT + 20, 110, 13, Canvas.Anchor.END, Palette.INK);
            canvas.text(Picture.shortened(picture.y.name(), 24), LEFT - 68, 110, 13, Canvas.Anchor.START, Palette.INK);
        }
        finishRibbons(738);
    }

    /** Returns how far round the circle a fraction of an axis is. A second genome runs backwards, to face the first. */
    private double turn(Axis axis, double fraction) {
        if (picture.isSymmetric()) {
            return fraction;
        }
        double along = fraction * (1 - OPENING) * axis.length() / picture.all.length();
        return axis.start() == 0 ? along : 1 - along;
    }

    private void drawRim(Axis axis) {
        Path2D ring = new Path2D.Double(arc(turn(axis, 0), turn(axis, 1), RADIUS + 1));
        ring.append(arc(turn(axis, 1), turn(axis, 0), RADIUS + 7), true);
        canvas.fill(ring, Palette.INK, 1);
        borders(axis).forEach(at -> drawSpoke(turn(axis, at), 1, 7, 0xFFFFFF, 2));
        double span = (axis.marks().size() > 1 ? 5 : 3.5) * RADIUS * axis.length() / picture.all.length();
        for (Furniture.Label label : Furniture.labels(axis, span)) {
            if (label.ticked()) {
                drawSpoke(turn(axis, label.at()), 7, 12, Palette.INK, 0.8);
            }
            Point2D at = point(turn(axis, label.at()), RADIUS + 19);
            double side = at.getX() - CENTRE_X;
            Canvas.Anchor anchor =
                    Math.abs(side) < 40 ? Canvas.Anchor.MIDDLE : side > 0 ? Canvas.Anchor.START : Canvas.Anchor.END;
            String text = Picture.shortened(label.text(), (int) ((CENTRE_X - Math.abs(side)) / 7.5));
            canvas.text(text, at.getX(), at.getY() + 4, 11, anchor, Palette.INK);
        }
    }

    private void drawSpoke(double turn, double from, double to, int colour, double width) {
        canvas.stroke(new Line2D.Double(point(turn, RADIUS + from), point(turn, RADIUS + to)), colour, width, 1);
    }

    /** Copies that lie near each other are joined near the rim. */
    private static void bow(Path2D path, double from, double to) {
        double apart = Math.min(Math.abs(to - from), 1 - Math.abs(to - from));
        double depth = RADIUS * Math.max(0.3, 0.94 - 2.6 * apart);
        Point2D first = point(from, depth);
        Point2D second = point(to, depth);
        Point2D end = point(to, RADIUS);
        path.curveTo(first.getX(), first.getY(), second.getX(), second.getY(), end.getX(), end.getY());
    }

    private static double degrees(double fraction) {
        return 90 - 360 * (OPENING / 2 + fraction * (1 - OPENING));
    }

    private static Arc2D arc(double from, double to, double radius) {
        return new Arc2D.Double(
                CENTRE_X - radius,
                CENTRE_Y - radius,
                2 * radius,
                2 * radius,
                degrees(from),
                degrees(to) - degrees(from),
                Arc2D.OPEN);
    }

    private static Point2D point(double fraction, double radius) {
        return arc(fraction, fraction, radius).getStartPoint();
    }

    void coverage() {
        double width = SPAN / Picture.COVERAGE_COLUMNS;
        double height = 10;
        double top = 66;
        for (int bin = 0; bin < picture.coverage.length; bin++) {
            int row = bin / Picture.COVERAGE_COLUMNS;
            Rectangle2D cell = new Rectangle2D.Double(
                    LEFT + bin % Picture.COVERAGE_COLUMNS * width, top + row * height, width, height - 1);
            canvas.fill(cell, picture.coverage[bin] == 0 ? Palette.EMPTY : Palette.scale(picture.coverage[bin]), 1);
            if (bin % (5 * Picture.COVERAGE_COLUMNS) == 0) {
                canvas.text(
                        Furniture.letters(bin * picture.binLength()),
                        LEFT - 8,
                        top + row * height + 8,
                        11,
                        Canvas.Anchor.END,
                        Palette.INK);
            }
        }
        for (Axis.Mark mark : picture.all.marks().subList(1, picture.all.marks().size())) {
            long bin = mark.start() / picture.binLength();
            long row = bin / Picture.COVERAGE_COLUMNS;
            double x = LEFT + bin % Picture.COVERAGE_COLUMNS * width;
            furniture.rule(x, top + row * height - 1, x, top + (row + 1) * height, Palette.of(Orientation.P), 1.4);
        }
        furniture.caption(String.format(
                Locale.ROOT,
                "%.2f%% covered by %,d repeats; a cell is %s, read in rows",
                100.0 * picture.covered / picture.all.length(),
                picture.repeats,
                Furniture.letters(picture.binLength())));
        double next = furniture.key("no repeat", Palette.EMPTY, LEFT, 496);
        if (picture.all.marks().size() > 1) {
            furniture.key("start of a record", Palette.of(Orientation.P), next, 496);
        }
        furniture.colourBar("covered", "0%", "100%", 496);
    }
}
