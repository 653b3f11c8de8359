package org.lda.dsl.text;

import com.google.common.collect.ImmutableSet;
import java.util.Set;

/** The spellings of the arithmetic signs that pasted formulas may have. The grammar lists the same ones. */
public final class Signs {
    public static final Set<String> MINUS = ImmutableSet.of("-", "−", "–", "‐", "‑");
    public static final Set<String> TIMES = Set.of("*", "·", "×", "⋅", "∗", "∙");
    public static final Set<String> OVER = Set.of("/", "÷", "∕", "⁄");
    public static final Set<String> POWER = Set.of("^", "**");

    private Signs() {}

    public static boolean isAdditive(String sign) {
        return sign.equals("+") || MINUS.contains(sign);
    }

    public static boolean isMultiplicative(String sign) {
        return TIMES.contains(sign) || OVER.contains(sign);
    }
}
