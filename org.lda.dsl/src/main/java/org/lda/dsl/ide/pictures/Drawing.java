package org.lda.dsl.ide.pictures;

import java.util.List;

/** A picture as shapes in pixels, first to last, for any toolkit to paint in the colours of its theme. */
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
        VANISHING(0x808080, 0x9a9a9a);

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

    public sealed interface Shape {}

    public record Line(int x1, int y1, int x2, int y2, Ink ink) implements Shape {}

    public record Box(int x, int y, int width, int height, Ink fill, Ink edge) implements Shape {}

    public record Dot(int x, int y, int radius, Ink ink) implements Shape {}

    /** In a monospaced font, with its middle at height y, and its centre or else its start at x. */
    public record Label(int x, int y, String text, Ink ink, boolean isCentred) implements Shape {
        static Label centred(int x, int y, String text) {
            return new Label(x, y, text, Ink.TEXT, true);
        }

        static Label startingAt(int x, int y, String text) {
            return new Label(x, y, text, Ink.TEXT, false);
        }
    }
}
