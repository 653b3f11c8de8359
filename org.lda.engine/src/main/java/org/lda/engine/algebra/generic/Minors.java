package org.lda.engine.algebra.generic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lda.engine.LimitExceededException;

/** Laplace's expansion of a square matrix. Each minor is computed once. A set of rows or columns has a bit for each. */
final class Minors<T> {
    private static final int MOST_ROWS = Integer.SIZE - 2;

    private record Place(int rows, int columns) {}

    private final Matrix<T> matrix;
    private final Ring<T> ring;
    private final int all;
    private final Map<Place, T> known = new HashMap<>();

    Minors(Matrix<T> matrix) {
        if (matrix.rows() > MOST_ROWS) {
            throw new LimitExceededException("An expansion by minors is beyond the limit of " + MOST_ROWS + " rows.");
        }
        this.matrix = matrix;
        ring = matrix.ring();
        all = (1 << matrix.rows()) - 1;
    }

    T determinant() {
        return minor(all, all);
    }

    T cofactor(int row, int column) {
        T minor = minor(all - (1 << row), all - (1 << column));
        return (row + column) % 2 == 0 ? minor : ring.negate(minor);
    }

    private T minor(int rows, int columns) {
        Place place = new Place(rows, columns);
        T minor = rows == 0 ? ring.one() : known.get(place);
        if (minor == null) {
            int row = Integer.numberOfTrailingZeros(rows);
            List<T> terms = new ArrayList<>();
            for (int rest = columns; rest != 0; rest &= rest - 1) {
                int column = Integer.numberOfTrailingZeros(rest);
                T entry = matrix.get(row, column);
                if (!ring.isZero(entry)) {
                    boolean isEven = Integer.bitCount(columns - rest) % 2 == 0;
                    terms.add(ring.times(
                            isEven ? entry : ring.negate(entry), minor(rows - (1 << row), columns - (1 << column))));
                }
            }
            minor = ring.sum(terms);
            known.put(place, minor);
        }
        return minor;
    }
}
