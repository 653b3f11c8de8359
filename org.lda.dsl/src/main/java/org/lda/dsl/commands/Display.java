package org.lda.dsl.commands;

import java.util.List;

/**
 * An answer for a person: a summary in words, which may be empty, and formulas in one notation.
 *
 * @param isTimed whether the time taken belongs to the gist of the answer
 */
public record Display(String summary, List<Entry> entries, boolean isTimed) {
    public record Entry(String formula, List<Note> notes) {
        static Entry of(String formula) {
            return new Entry(formula, List.of());
        }
    }

    public enum Weight {
        /** Qualifies the formula, and goes wherever that goes. */
        ESSENTIAL,
        NORMAL,
        /** Only where there is room for everything. */
        DETAIL
    }

    public record Note(String label, List<String> formulas, Weight weight) {}

    static Display of(String summary, List<Entry> entries) {
        return new Display(summary, entries, false);
    }

    static String count(int count, String noun) {
        return (count == 0 ? "no" : count) + " " + noun + (count == 1 ? "" : "s");
    }
}
