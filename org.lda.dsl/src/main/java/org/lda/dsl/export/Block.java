package org.lda.dsl.export;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lda.dsl.answers.Matrix;

/**
 * A declaration or a result, in one notation.
 *
 * @param name for the variable that is to hold it; empty if it has only remarks
 * @param remarks the heading, and all that qualifies the formulas, as plain text
 * @param subjects what the values equal, if they answer expressions; else none
 */
record Block(
        String name,
        List<String> remarks,
        List<String> subjects,
        List<String> values,
        List<Matrix> matrices,
        String legend) {
    Block(String name, List<String> remarks, List<String> subjects, List<String> values, List<Matrix> matrices) {
        this(name, remarks, subjects, values, matrices, "");
    }

    private static final int LINE = 100;
    private static final Pattern GAP = Pattern.compile(" (?=[-+] )|(?<=,) (?=[^,]{12})");

    /** A value, after its subject if it has one, and before a comma if it is not the last. */
    String listed(int position, String relation) {
        String value = values.get(position);
        return wrapped(subjects.isEmpty() ? value : subjects.get(position) + relation + value)
                + (position < values.size() - 1 ? "," : "");
    }

    /** For the variable that is to hold one of the matrices. */
    String name(Matrix matrix) {
        return name + matrix.name();
    }

    /** A row between brackets, and before a comma if it is not the last. */
    static String row(Matrix matrix, int position, String open, String close) {
        return wrapped(open + String.join(", ", matrix.rows().get(position)) + close)
                + (position < matrix.rows().size() - 1 ? "," : "");
    }

    boolean isDefined() {
        return !name.isEmpty();
    }

    /** Breaks a long formula before the signs between its terms. */
    static String wrapped(String formula) {
        StringBuilder text = new StringBuilder(formula);
        int lineStart = 0;
        for (Matcher gap = GAP.matcher(formula); gap.find(); ) {
            if (gap.start() - lineStart > LINE) {
                lineStart = gap.start();
                text.setCharAt(lineStart, '\n');
            }
        }
        return text.toString().replace("\n", "\n    ");
    }
}
