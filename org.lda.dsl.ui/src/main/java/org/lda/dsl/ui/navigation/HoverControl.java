package org.lda.dsl.ui.navigation;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.pictures.Drawing;
import org.lda.dsl.ui.colouring.Palette;
import org.lda.dsl.ui.results.DrawingPainter;

/** The window of a hover: plain text, and beside it the diagram of an integral. */
public final class HoverControl extends AbstractInformationControl implements IInformationControlExtension2 {
    public record Content(String text, Optional<Drawing> diagram) {
        /** The Generic Editor shows this where it joins several hovers as text. */
        @Override
        public String toString() {
            return text;
        }
    }

    private static final int WIDEST_TEXT = 600;

    private @Nullable Composite body;
    private Content content = new Content("", Optional.empty());

    HoverControl(Shell parent) {
        super(parent, (String) null);
        create();
    }

    @Override
    public boolean hasContents() {
        return !content.text.isEmpty();
    }

    @Override
    public void setInput(Object input) {
        content = input instanceof Content given ? given : new Content(String.valueOf(input), Optional.empty());
        Composite parent = Objects.requireNonNull(body);
        Arrays.stream(parent.getChildren()).forEach(Control::dispose);
        StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
        text.setText(content.text);
        text.setMargins(6, 4, 6, 4);
        text.setBackground(parent.getParent().getBackground());
        text.setForeground(parent.getParent().getForeground());
        GridDataFactory.fillDefaults()
                .hint(Math.min(WIDEST_TEXT, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(text);
        content.diagram.ifPresent(diagram -> {
            Canvas canvas = new Canvas(parent, SWT.NONE);
            GridDataFactory.fillDefaults()
                    .hint(diagram.width(), diagram.height())
                    .applyTo(canvas);
            canvas.addPaintListener(event -> {
                boolean isDark = Palette.of(text).isDark();
                event.gc.setBackground(Palette.colour(Drawing.Ink.GROUND.rgb(isDark)));
                event.gc.fillRectangle(canvas.getClientArea());
                new DrawingPainter(event.gc, isDark).paint(diagram);
            });
        });
    }

    @Override
    public Point computeSizeHint() {
        return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    }

    /** A diagram needs more room than the editor allows a text. */
    @Override
    public Point computeSizeConstraints(int columns, int lines) {
        Rectangle screen = getShell().getMonitor().getClientArea();
        return new Point(screen.width, screen.height);
    }

    @Override
    protected void createContent(Composite parent) {
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(body);
    }
}
