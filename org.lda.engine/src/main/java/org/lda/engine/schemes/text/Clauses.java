package org.lda.engine.schemes.text;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Joins the parts of a result into one line of text, and leaves out those that are empty. */
public final class Clauses {
    private final StringJoiner line = new StringJoiner("; ");

    public Clauses(String first) {
        line.add(first);
    }

    /** Adds a label and its items, if there are any. */
    public Clauses with(String label, List<?> items) {
        if (!items.isEmpty()) {
            line.add(items.stream().map(String::valueOf).collect(Collectors.joining(", ", label + " ", "")));
        }
        return this;
    }

    public Clauses with(String label, Optional<?> item) {
        return with(label, item.stream().toList());
    }

    /** Returns the line, followed by some whole sentences. */
    public String followedBy(List<String> sentences) {
        return line + (sentences.isEmpty() ? "" : ". " + String.join(" ", sentences));
    }
}
