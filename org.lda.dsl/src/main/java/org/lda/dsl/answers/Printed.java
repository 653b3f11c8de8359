package org.lda.dsl.answers;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.lda.dsl.formula.Notation;
import org.lda.dsl.formula.Phrase;
import org.lda.dsl.formula.Rows;
import org.lda.dsl.printing.Printer;

/** A {@link Display} written out in one notation. It is plain data, so that the editor's worker process can send it. */
public record Printed(String summary, List<Entry> entries, boolean isTimed) {
    /** The label, which may be empty, goes directly in front of the formula. */
    public record Entry(String label, String formula, List<Note> notes) {}

    public record Note(String label, List<String> formulas, Display.Weight weight) {}

    public static Printed of(String summary, List<Entry> entries) {
        return new Printed(summary, entries, false);
    }

    /** Prints a display lazily: each entry is written and checked only when it is asked for. */
    public static Printed of(Display display, Notation notation) {
        return new Printed(
                display.summary(),
                Rows.of(display.entries().size(), row -> entry(display.entries().get(row), notation)),
                display.isTimed());
    }

    /** Returns a copy in which all the entries have been written. */
    public Printed whole() {
        return new Printed(summary, List.copyOf(entries), isTimed);
    }

    private static Entry entry(Display.Entry entry, Notation notation) {
        return new Entry(
                entry.label().isEmpty() ? "" : notation.label(entry.label()),
                notation.write(entry.formula()),
                entry.notes().stream()
                        .map(note ->
                                new Note(note.label(), List.copyOf(notation.write(note.formulas())), note.weight()))
                        .toList());
    }

    /**
     * Returns an answer's JSON keys in order, with text in place of each formula. The elements of a list are written
     * lazily.
     */
    public static SortedMap<String, Object> fields(Answer answer, Printer printer) {
        SortedMap<String, Object> fields = new TreeMap<>(answer.fields(printer));
        fields.replaceAll((key, value) ->
                value instanceof List<?> list ? Rows.of(list.size(), row -> text(list.get(row))) : text(value));
        return fields;
    }

    private static Object text(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Printed::text).toList();
        } else if (value instanceof Map<?, ?> map) {
            return new LinkedHashMap<>(Maps.transformValues(map, Printed::text));
        }
        return value instanceof Phrase phrase ? phrase.text() : value;
    }
}
