package org.lda.engine.schemes.text;

import java.util.Locale;

/** The names of verdicts and reasons in results. */
public final class EnumNames {
    private EnumNames() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
