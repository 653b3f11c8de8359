package org.lda.dsl.ui.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.pictures.Drawing;
import org.lda.dsl.ide.pictures.Picture;

/** One of several pictures, in a slice that the user chooses. */
public final class PicturePane {
    private final Composite pane;
    private final Composite bar;
    private final ScrolledCanvas canvas;
    private List<Picture> pictures = List.of();
    private @Nullable SliceChooser chooser;
    private @Nullable Drawing drawing;

    PicturePane(Composite parent) {
        pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(pane);
        canvas = new ScrolledCanvas(pane, this::paint);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
        bar = new Composite(pane, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(bar);
        GridLayoutFactory.swtDefaults().numColumns(4).applyTo(bar);
    }

    public Optional<Drawing> drawing() {
        return Optional.ofNullable(drawing);
    }

    Control control() {
        return pane;
    }

    void show(List<Picture> next) {
        pictures = next;
        choose(0);
    }

    private void choose(int position) {
        for (Control control : bar.getChildren()) {
            control.dispose();
        }
        drawing = null;
        if (pictures.size() > 1) {
            // The choice is applied later, because it disposes of the very control that reports it.
            SliceChooser.combo(
                    bar,
                    "Element",
                    pictures.stream().map(Picture::label).toList(),
                    position,
                    chosen -> pane.getDisplay().asyncExec(() -> choose(chosen)));
        }
        if (position < pictures.size()) {
            Picture picture = pictures.get(position);
            chooser = picture.ring()
                    .map(ring -> new SliceChooser(bar, ring, picture.start(), () -> draw(picture)))
                    .orElse(null);
            draw(picture);
        }
        pane.layout(true, true);
    }

    private void draw(Picture picture) {
        drawing = picture.drawer().apply(chooser == null ? picture.start() : chooser.slice());
        canvas.resize(drawing.width(), drawing.height());
    }

    private void paint(GC gc) {
        if (drawing != null) {
            new DrawingPainter(gc, canvas.palette().isDark()).paint(drawing);
        }
    }
}
