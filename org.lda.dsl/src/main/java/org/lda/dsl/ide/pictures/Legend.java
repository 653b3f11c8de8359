package org.lda.dsl.ide.pictures;

import java.util.List;
import org.lda.dsl.ide.pictures.Drawing.Label;
import org.lda.dsl.ide.pictures.Drawing.Shape;
import org.lda.dsl.text.Lines;

/** Lines of text to the right of a picture, each with room for a symbol in front. */
final class Legend {
    private static final int STEP = 18;
    private static final int LONGEST = 60;

    final int x;
    private final List<Shape> shapes;
    private int y;

    Legend(List<Shape> shapes, int x, int y) {
        this.shapes = shapes;
        this.x = x;
        this.y = y - STEP;
    }

    /** Adds a text, broken at spaces if it is long, and returns the y of its first line. */
    int add(String text) {
        int first = y + STEP;
        String rest = Lines.abridged(text, 5 * LONGEST);
        while (!rest.isEmpty()) {
            int space = rest.lastIndexOf(' ', LONGEST);
            int end = rest.length() <= LONGEST ? rest.length() : space > 0 ? space : LONGEST;
            y += STEP;
            shapes.add(Label.startingAt(x + 18, y, rest.substring(0, end)));
            rest = rest.substring(end).strip();
        }
        return first;
    }
}
