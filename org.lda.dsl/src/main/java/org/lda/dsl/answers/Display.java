package org.lda.dsl.answers;

import java.util.Arrays;
import java.util.List;
import org.lda.dsl.formula.Phrase;

/**
 * An answer as a person reads it: a summary in words, which may be empty, and a list of formulas.
 *
 * @param isTimed whether the time that the computation took is worth showing with the summary
 */
public record Display(String summary, List<Entry> entries, boolean isTimed) {
    /** One formula with its notes. The label is plain words, and may be empty. */
    public record Entry(String label, Phrase formula, List<Note> notes) {
        public Entry(Phrase formula, List<Note> notes) {
            this("", formula, notes);
        }

        public static Entry labelled(String label, Phrase formula) {
            return new Entry(label, formula, List.of());
        }

        public static Entry of(Phrase formula) {
            return new Entry(formula, List.of());
        }
    }

    public enum Weight {
        /** The note qualifies the formula, so it is shown wherever the formula is. */
        ESSENTIAL,
        NORMAL,
        /** The note is shown only where there is room for everything. */
        DETAIL
    }

    public record Note(String label, List<? extends Phrase> formulas, Weight weight) {}

    public static Display of(String summary, List<Entry> entries) {
        return new Display(summary, entries, false);
    }

    /** Returns those of the notes that have any formulas. */
    public static List<Note> notes(Note... notes) {
        return Arrays.stream(notes).filter(note -> !note.formulas().isEmpty()).toList();
    }

    /** Lists words as in "a, b and c". */
    public static String listed(List<String> words) {
        return listed(words, "and");
    }

    public static String listed(List<String> words, String conjunction) {
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
    }

    public static String count(int count, String noun) {
        return (count == 0 ? "no" : count) + " " + noun + (count == 1 ? "" : "s");
    }
}
