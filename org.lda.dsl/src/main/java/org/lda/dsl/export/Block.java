package org.lda.dsl.export;

import java.util.List;
import org.lda.dsl.formula.Notation;
import org.lda.dsl.formula.Rows;

/**
 * A declaration or a result, in one notation. Its lists write and check a formula when it is asked for.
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
        List<Block.Matrix> matrices,
        String legend) {
    /** The length, in characters, beyond which a row of a matrix gets a line for each entry. */
    private static final int LINE = 100;

    record Matrix(String name, List<List<String>> rows) {
        static Matrix of(org.lda.dsl.answers.Matrix matrix, Notation notation) {
            return new Matrix(
                    matrix.name(),
                    Rows.of(
                            matrix.rows().size(),
                            row -> List.copyOf(notation.write(matrix.rows().get(row)))));
        }

        /** A row between brackets, followed by a comma unless it is the last. */
        String row(int position, String open, String close) {
            List<String> entries = rows.get(position);
            boolean isLong = entries.stream().mapToInt(String::length).sum() > LINE;
            return open
                    + String.join(isLong ? ",\n    " : ", ", entries)
                    + close
                    + (position < rows.size() - 1 ? "," : "");
        }
    }

    static Block of(String name, List<String> remarks, List<String> values) {
        return new Block(name, remarks, List.of(), values, List.of(), "");
    }

    /** A value, after its subject if it has one, and before a comma if it is not the last. */
    String listed(int position, String relation) {
        return (subjects.isEmpty() ? "" : subjects.get(position) + relation)
                + values.get(position)
                + (position < values.size() - 1 ? "," : "");
    }

    /** The name of the variable that is to hold one of the matrices. */
    String name(Matrix matrix) {
        return name + matrix.name();
    }

    boolean isDefined() {
        return !name.isEmpty();
    }
}
