package org.lda.dsl.ui.results;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lda.dsl.ide.pictures.Drawing;
import org.lda.dsl.ui.colouring.Palette;

/** A surface to paint on, with scroll bars where it needs them, on the ground of the theme. */
final class ScrolledCanvas {
    /** Window systems refuse larger widgets. */
    private static final int LARGEST = 32_000;

    private final ScrolledComposite scroller;
    private final Canvas canvas;

    ScrolledCanvas(Composite parent, Consumer<GC> painter) {
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(20);
        scroller.getHorizontalBar().setIncrement(20);
        canvas.addPaintListener(event -> {
            event.gc.setBackground(
                    Palette.colour(Drawing.Ink.GROUND.rgb(palette().isDark())));
            event.gc.fillRectangle(canvas.getClientArea());
            painter.accept(event.gc);
        });
    }

    Control control() {
        return scroller;
    }

    Palette palette() {
        return Palette.of(scroller);
    }

    int visibleWidth() {
        return scroller.getClientArea().width;
    }

    void resize(int width, int height) {
        scroller.setMinSize(Math.min(width, LARGEST), Math.min(height, LARGEST));
        canvas.redraw();
    }
}
