package org.lda.dsl.ui.inline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.hints.Hint;
import org.lda.dsl.ide.results.Shown;
import org.lda.dsl.text.Lines;
import org.lda.dsl.ui.colouring.Palette;
import org.lda.dsl.ui.results.ResultsView;

/**
 * Paints hints behind the ends of lines, and opens a result in full on a click. The platform's code minings would not
 * do: those at a line's end take no action, and run past the edge of the window with no sign of being cut.
 */
public final class LineEndHints {
    /** A hint as it appears on the screen. */
    public record Placed(Hint hint, String text, Rectangle bounds) {}

    private static final int GAP = 16;
    private static final int PADDING = 4;

    private final SourceViewer viewer;
    private final StyledText widget;

    /** The hints in the order of the text. Their anchors follow each edit until the next analysis replaces them. */
    private List<Hint> hints = List.of();

    private boolean showsHand;

    LineEndHints(SourceViewer viewer) {
        this.viewer = viewer;
        this.widget = viewer.getTextWidget();
        widget.setData(LineEndHints.class.getName(), this);
        widget.addPaintListener(event -> placed(event.gc).forEach(placed -> paint(placed, event.gc)));
        widget.addListener(
                SWT.MouseMove, event -> showHand(linkAt(event.x, event.y).isPresent()));
        widget.addListener(
                SWT.MouseUp,
                event -> linkAt(event.x, event.y)
                        .filter(link -> event.button == 1 && widget.getSelectionCount() == 0)
                        .ifPresent(link -> ResultsView.open(link)));
        viewer.addTextListener(event -> follow(event.getDocumentEvent()));
        // Scrolling sideways moves pixels, but where a hint is cut depends on the window's edge.
        widget.getHorizontalBar().addListener(SWT.Selection, event -> widget.redraw());
    }

    public static LineEndHints of(StyledText widget) {
        return (LineEndHints) widget.getData(LineEndHints.class.getName());
    }

    public List<Hint> hints() {
        return hints;
    }

    /** The hints in the visible lines. */
    public List<Placed> placed() {
        GC gc = new GC(widget);
        try {
            return placed(gc);
        } finally {
            gc.dispose();
        }
    }

    void show(List<Hint> next) {
        hints = next.stream().sorted(Comparator.comparingInt(Hint::anchor)).toList();
        widget.redraw();
    }

    private void follow(@Nullable DocumentEvent edit) {
        if (edit != null && !hints.isEmpty()) {
            int end = edit.getOffset() + edit.getLength();
            int growth = (edit.getText() == null ? 0 : edit.getText().length()) - edit.getLength();
            show(hints.stream()
                    .filter(hint -> hint.anchor() <= edit.getOffset() || hint.anchor() >= end)
                    .map(hint -> hint.anchor() <= edit.getOffset() ? hint : hint.movedBy(growth))
                    .toList());
        }
    }

    private List<Placed> placed(GC gc) {
        gc.setFont(widget.getFont());
        Rectangle window = widget.getClientArea();
        int firstLine = widget.getLineIndex(0);
        int lastLine = widget.getLineIndex(window.height);
        List<Placed> placed = new ArrayList<>();
        int previousLine = -1;
        int x = 0;
        for (Hint hint : hints) {
            // The offset is negative inside a closed fold.
            int offset = viewer.modelOffset2WidgetOffset(hint.anchor());
            int line = offset < 0 || offset > widget.getCharCount() ? -1 : widget.getLineAtOffset(offset);
            if (firstLine <= line && line <= lastLine) {
                Point end = widget.getLocationAtOffset(
                        widget.getOffsetAtLine(line) + widget.getLine(line).length());
                x = (line == previousLine ? x : end.x) + GAP;
                String text = cut(hint.label(), window.width - x - 2 * PADDING, gc);
                int width = gc.stringExtent(text).x + 2 * PADDING;
                placed.add(new Placed(hint, text, new Rectangle(x, end.y, width, widget.getLineHeight())));
                x += width;
                previousLine = line;
            }
        }
        return placed;
    }

    private static String cut(String label, int width, GC gc) {
        int fitting = Math.max(1, (int) (width / gc.getFontMetrics().getAverageCharacterWidth()));
        return Lines.abridged(label, fitting);
    }

    private void paint(Placed placed, GC gc) {
        Rectangle bounds = placed.bounds();
        Color ink = Palette.of(widget).colour(placed.hint().style());
        gc.setBackground(ink);
        gc.setAlpha(26);
        gc.fillRoundRectangle(bounds.x, bounds.y, bounds.width, bounds.height - 1, 6, 6);
        gc.setAlpha(255);
        gc.setForeground(ink);
        gc.drawString(placed.text(), bounds.x + PADDING, bounds.y, true);
    }

    private Optional<Shown> linkAt(int x, int y) {
        return hints.isEmpty()
                ? Optional.empty()
                : placed().stream()
                        .filter(each -> each.bounds().contains(x, y))
                        .findFirst()
                        .flatMap(each -> each.hint().full());
    }

    private void showHand(boolean isOverLink) {
        if (isOverLink != showsHand) {
            showsHand = isOverLink;
            widget.setCursor(isOverLink ? widget.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        }
    }
}
