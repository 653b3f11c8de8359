package org.lda.dsl.answers;

/**
 * A way in which an answer can mislead. It is reported at the command, and goes with the result into every export.
 *
 * @param code one of {@link org.lda.dsl.text.Codes}
 * @param message whole sentences, in plain text
 */
public record Warning(String code, String message) {}
