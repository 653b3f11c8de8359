package org.lda.dsl.text;

import java.util.Map;

/** A text with the contents of the files that it names: all that another process needs to give it the same meaning. */
public record Sources(String text, Map<String, String> files) {
    public static Sources of(String text) {
        return new Sources(text, Map.of());
    }
}
