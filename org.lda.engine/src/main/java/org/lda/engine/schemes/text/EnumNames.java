package org.lda.engine.schemes.text;

import java.util.Locale;

/** Spells verdicts and reasons as results do: {@code FREE_MODE} becomes "free-mode". */
public final class EnumNames {
    private EnumNames() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
