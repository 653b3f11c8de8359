package org.lda.dsl.ide.pictures;

import java.util.List;

/**
 * A picture as a list of shapes in pixels. Any toolkit can paint them, from first to last, in the colours of its theme.
 */
public record Drawing(int width, int height, List<Shape> shapes) {
    /** The width of a character, which a painter's font must not exceed. */
    public static final int CHARACTER_WIDTH = 8;

    public static final int FONT_HEIGHT = 13;

    /** The roles of colours, with their values on a light and on a dark ground. */
    public enum Ink {
        GROUND(0xffffff, 0x1f2124),
        TEXT(0x202020, 0xdddddd),
        GRID(0xdcdcdc, 0x45484d),
        CONE(0xfdebd3, 0x4a3a26),
        LEADING(0xd9730d, 0xf2a44e),
        MASTER(0x1a6fc4, 0x6cb4f7),
        VANISHING(0x808080, 0x9a9a9a),
        GREEN(0x1c8a4a, 0x6fd598),
        STABLE(0x9fdcb4, 0x2f6b47),
        PURPLE(0x8a3fc9, 0xcfa4f7),
        WARNING(0xd01c28, 0xff7b7b);

        private final int onLight;
        private final int onDark;

        Ink(int onLight, int onDark) {
            this.onLight = onLight;
            this.onDark = onDark;
        }

        public int rgb(boolean isDark) {
            return isDark ? onDark : onLight;
        }
    }

    public sealed interface Shape {
        Shape moved(int right, int down);

        /** Returns points whose bounding box holds the shape. */
        List<Point> corners();
    }

    public record Line(int x1, int y1, int x2, int y2, Ink ink) implements Shape {
        @Override
        public Shape moved(int right, int down) {
            return new Line(x1 + right, y1 + down, x2 + right, y2 + down, ink);
        }

        @Override
        public List<Point> corners() {
            return List.of(new Point(x1, y1), new Point(x2, y2));
        }
    }

    /** A point of a curve. It may lie between pixels, so that curves are smooth. */
    public record Point(double x, double y) {}

    /** A curve made of straight segments through the points. */
    public record Curve(List<Point> points, Ink ink, int width, boolean isDashed) implements Shape {
        @Override
        public Shape moved(int right, int down) {
            return new Curve(
                    points.stream()
                            .map(point -> new Point(point.x + right, point.y + down))
                            .toList(),
                    ink,
                    width,
                    isDashed);
        }

        @Override
        public List<Point> corners() {
            return points;
        }
    }

    public record Box(int x, int y, int width, int height, Ink fill, Ink edge) implements Shape {
        @Override
        public Shape moved(int right, int down) {
            return new Box(x + right, y + down, width, height, fill, edge);
        }

        @Override
        public List<Point> corners() {
            return List.of(new Point(x, y), new Point(x + width, y + height));
        }
    }

    public record Dot(int x, int y, int radius, Ink ink) implements Shape {
        @Override
        public Shape moved(int right, int down) {
            return new Dot(x + right, y + down, radius, ink);
        }

        @Override
        public List<Point> corners() {
            return List.of(new Point(x - radius, y - radius), new Point(x + radius, y + radius));
        }
    }

    /**
     * A text in a monospaced font. Its middle is at the height y, and x is its centre or, if it is not centred, its
     * start.
     */
    public record Label(int x, int y, String text, Ink ink, boolean isCentred) implements Shape {
        @Override
        public Shape moved(int right, int down) {
            return new Label(x + right, y + down, text, ink, isCentred);
        }

        @Override
        public List<Point> corners() {
            int wide = CHARACTER_WIDTH * text.length();
            int left = isCentred ? x - wide / 2 : x;
            return List.of(new Point(left, y - FONT_HEIGHT / 2), new Point(left + wide, y + FONT_HEIGHT / 2));
        }

        static Label centred(int x, int y, String text) {
            return new Label(x, y, text, Ink.TEXT, true);
        }

        static Label startingAt(int x, int y, String text) {
            return new Label(x, y, text, Ink.TEXT, false);
        }
    }

    /** Makes the smallest drawing that holds the shapes, and moves them into it. */
    static Drawing around(List<Shape> shapes) {
        List<Point> corners =
                shapes.stream().flatMap(shape -> shape.corners().stream()).toList();
        int left = (int) Math.floor(corners.stream().mapToDouble(Point::x).min().orElse(0));
        int top = (int) Math.floor(corners.stream().mapToDouble(Point::y).min().orElse(0));
        return new Drawing(
                (int) Math.ceil(corners.stream().mapToDouble(Point::x).max().orElse(0)) - left,
                (int) Math.ceil(corners.stream().mapToDouble(Point::y).max().orElse(0)) - top,
                shapes.stream().map(shape -> shape.moved(-left, -top)).toList());
    }

    /** Adds a margin on all sides. */
    Drawing framed() {
        return new Drawing(width + 24, height + 20, at(12, 10));
    }

    /** Returns the shapes moved to a place in a larger drawing. */
    List<Shape> at(int left, int top) {
        return shapes.stream().map(shape -> shape.moved(left, top)).toList();
    }
}
