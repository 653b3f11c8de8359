package org.lda.dsl.ui.results;

import java.io.ByteArrayOutputStream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.lda.dsl.ide.pictures.Drawing;
import org.lda.dsl.ui.colouring.Palette;

/** Paints a drawing with SWT. */
public record DrawingPainter(GC gc, boolean isDark) {
    /** The drawing as a PNG image on a white ground, like its SVG. */
    static byte[] png(Drawing drawing, Display display) {
        Image image = new Image(display, drawing.width(), drawing.height());
        GC gc = new GC(image);
        try {
            new DrawingPainter(gc, false).paint(drawing);
            ImageLoader writer = new ImageLoader();
            writer.data = new ImageData[] {image.getImageData()};
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            writer.save(bytes, SWT.IMAGE_PNG);
            return bytes.toByteArray();
        } finally {
            gc.dispose();
            image.dispose();
        }
    }

    public void paint(Drawing drawing) {
        // Points, at the 96 pixels per inch that SWT scales to.
        Font font = FontDescriptor.createFrom(JFaceResources.getTextFont())
                .setHeight(Drawing.FONT_HEIGHT * 72 / 96)
                .createFont(gc.getDevice());
        gc.setFont(font);
        gc.setAntialias(SWT.ON);
        drawing.shapes().forEach(this::paint);
        gc.setFont(null);
        font.dispose();
    }

    private void paint(Drawing.Shape shape) {
        if (shape instanceof Drawing.Line line) {
            gc.setForeground(colour(line.ink()));
            gc.drawLine(line.x1(), line.y1(), line.x2(), line.y2());
        } else if (shape instanceof Drawing.Curve curve) {
            gc.setForeground(colour(curve.ink()));
            gc.setLineWidth(curve.width());
            gc.setLineJoin(SWT.JOIN_ROUND);
            gc.setLineDash(curve.isDashed() ? new int[] {4, 3} : null);
            Path path = new Path(gc.getDevice());
            path.moveTo((float) curve.points().get(0).x(), (float)
                    curve.points().get(0).y());
            curve.points().stream().skip(1).forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
            gc.drawPath(path);
            path.dispose();
            gc.setLineWidth(0);
            gc.setLineDash(null);
        } else if (shape instanceof Drawing.Box box) {
            gc.setBackground(colour(box.fill()));
            gc.setForeground(colour(box.edge()));
            gc.fillRectangle(box.x(), box.y(), box.width(), box.height());
            gc.drawRectangle(box.x(), box.y(), box.width(), box.height());
        } else if (shape instanceof Drawing.Dot dot) {
            gc.setBackground(colour(dot.ink()));
            gc.fillOval(dot.x() - dot.radius(), dot.y() - dot.radius(), 2 * dot.radius() + 1, 2 * dot.radius() + 1);
        } else if (shape instanceof Drawing.Label label) {
            Point size = gc.stringExtent(label.text());
            gc.setForeground(colour(label.ink()));
            gc.drawString(label.text(), label.x() - (label.isCentred() ? size.x / 2 : 0), label.y() - size.y / 2, true);
        }
    }

    private Color colour(Drawing.Ink ink) {
        return Palette.colour(ink.rgb(isDark));
    }
}
