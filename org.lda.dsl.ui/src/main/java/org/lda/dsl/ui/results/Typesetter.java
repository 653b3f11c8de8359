package org.lda.dsl.ui.results;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.scilab.forge.jlatexmath.ParseException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** LaTeX as pixels. */
final class Typesetter {
    /** The ascent is the height of the part above the baseline. */
    record Piece(ImageData image, int ascent) {}

    private static final PaletteData DIRECT = new PaletteData(0xff0000, 0xff00, 0xff);

    private Typesetter() {}

    /** JLaTeXMath keeps its state in static fields. */
    static synchronized Piece typeset(String latex, float size, RGB ink) {
        TeXIcon icon = formula(latex).createTeXIcon(TeXConstants.STYLE_DISPLAY, size);
        BufferedImage canvas = new BufferedImage(
                Math.max(1, icon.getIconWidth()), Math.max(1, icon.getIconHeight()), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = canvas.createGraphics();
        icon.paintIcon(null, graphics, 0, 0);
        graphics.dispose();
        ImageData image = new ImageData(canvas.getWidth(), canvas.getHeight(), 24, DIRECT);
        int pixel = DIRECT.getPixel(ink);
        for (int y = 0; y < image.height; y++) {
            for (int x = 0; x < image.width; x++) {
                image.setPixel(x, y, pixel);
                image.setAlpha(x, y, canvas.getRGB(x, y) >>> 24);
            }
        }
        return new Piece(image, icon.getIconHeight() - icon.getIconDepth());
    }

    private static TeXFormula formula(String latex) {
        try {
            return new TeXFormula(latex);
        } catch (ParseException noGlyph) {
            return new TeXFormula("\\textrm{[cannot be typeset: see the Text tab]}");
        }
    }
}
