package org.lda.dsl.commands;

import java.util.List;

/** An answer for a person: a summary in words, which may be empty, and formulas in one notation. */
public record Display(String summary, List<Entry> entries) {
    public record Entry(String formula, List<Note> notes) {
        static Entry of(String formula) {
            return new Entry(formula, List.of());
        }
    }

    /** A remark on an entry. An essential one qualifies the formula, and must be shown wherever that is. */
    public record Note(String label, List<String> formulas, boolean isEssential) {}

    static String count(int count, String noun) {
        return (count == 0 ? "no" : count) + " " + noun + (count == 1 ? "" : "s");
    }
}
