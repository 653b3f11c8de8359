package org.lda.dsl.ui.colouring;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.lda.dsl.ide.highlighting.Highlighter;
import org.lda.dsl.ide.hints.Hint;

/** Colours for a light or a dark ground. Asking the control itself suits any theme and any custom background. */
public record Palette(boolean isDark) {
    public static Palette of(Control control) {
        Color ground = control.getBackground();
        return new Palette(3 * ground.getRed() + 6 * ground.getGreen() + ground.getBlue() < 1280);
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }

    public Color colour(Highlighter.Style style) {
        return switch (style) {
            case KEYWORD -> pick(0x7f0055, 0xe0935a);
            case COMMENT -> pick(0x3f7f5f, 0x8fae8b);
            case NUMBER -> pick(0x1750a8, 0x8dbbe8);
            case FUNCTION -> pick(0x000000, 0xf0f0f0);
            case INDEX -> pick(0x006b70, 0x62d0cb);
            case PARAMETER -> pick(0x7a3e00, 0xe3c77d);
            case OPERATOR -> pick(0x6a2fb5, 0xc7a3f5);
        };
    }

    public Color colour(Hint.Style style) {
        return switch (style) {
            case LEADING_TERM -> pick(0xa85400, 0xf2a44e);
            case RESULT -> pick(0x14599f, 0x80bdf7);
            case PENDING -> pick(0x707070, 0xa0a0a0);
            case FAILURE -> pick(0xc01c28, 0xff8080);
        };
    }

    private Color pick(int onLight, int onDark) {
        return colour(isDark ? onDark : onLight);
    }
}
