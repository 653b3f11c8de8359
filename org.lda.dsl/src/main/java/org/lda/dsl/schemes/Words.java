package org.lda.dsl.schemes;

import java.util.Locale;

/** The names of verdicts and reasons in results. */
final class Words {
    private Words() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
