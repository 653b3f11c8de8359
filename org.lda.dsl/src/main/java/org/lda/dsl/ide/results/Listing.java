package org.lda.dsl.ide.results;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lda.dsl.answers.Printed;

/**
 * The index of a table that is too large for the editor. The worker keeps the table under the key, and writes an entry
 * when it is asked for.
 *
 * @param subjects the expression that each entry reduces
 */
public record Listing(String key, List<String> subjects) {
    public int size() {
        return subjects.size();
    }

    public String summary() {
        return String.format(Locale.ROOT, "a table of %,d normal forms", size());
    }

    /** The positions of the subjects that contain a text, whatever its spaces. */
    public int[] find(String text) {
        String wanted = text.replace(" ", "");
        return IntStream.range(0, size())
                .filter(position -> subjects.get(position).replace(" ", "").contains(wanted))
                .toArray();
    }

    public Printed entry(int position, boolean isLatex, Pages pages) throws Pages.UnavailableException {
        return Printed.of("", pages.read(new Pages.Request(key, position, 1, isLatex)));
    }

    /** Such as "entry 7 of 35,000", so that nobody takes it for the whole. */
    public String place(int position) {
        return String.format(Locale.ROOT, "entry %,d of %,d", position + 1, size());
    }
}
