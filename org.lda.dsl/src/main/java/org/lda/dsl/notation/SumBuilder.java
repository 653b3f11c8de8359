package org.lda.dsl.notation;

/** Joins terms with their signs: "-a + b - c", or "0" if there are none. */
final class SumBuilder {
    private final StringBuilder text = new StringBuilder();

    void add(boolean isNegative, String magnitude) {
        if (text.isEmpty()) {
            text.append(isNegative ? "-" : "");
        } else {
            text.append(isNegative ? " - " : " + ");
        }
        text.append(magnitude);
    }

    @Override
    public String toString() {
        return text.isEmpty() ? "0" : text.toString();
    }
}
