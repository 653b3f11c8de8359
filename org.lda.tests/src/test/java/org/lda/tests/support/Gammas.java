package org.lda.tests.support;

/** Ratios of Gamma functions, as formulas. */
public final class Gammas {
    private Gammas() {}

    /** Gamma(start + steps)/Gamma(start). */
    public static String rising(String start, int steps) {
        StringBuilder product = new StringBuilder("1");
        for (int i = Math.min(0, steps); i < Math.max(0, steps); i++) {
            product.append(steps > 0 ? "*(" : "/(")
                    .append(start)
                    .append(" + (")
                    .append(i)
                    .append("))");
        }
        return "(" + product + ")";
    }

    /** The massless bubble at the powers (a + i, b + j), over that at (a, b). */
    public static String bubble(String a, int i, String b, int j) {
        return rising("d/2 - (" + a + ")", -i) + "*" + rising("d/2 - " + b, -j) + "*"
                + rising(a + " + " + b + " - d/2", i + j) + "/" + rising(a, i) + "/" + rising(b, j) + "/"
                + rising("d - (" + a + ") - " + b, -i - j);
    }
}
