package org.lda.engine.feynman;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;

/**
 * Integrals in terms of masters. The coefficients hold for generic values of the dimension and the parameters.
 *
 * @param ring has the names of the coefficients' variables, and writes a coefficient with {@link DifferenceRing#format}
 * @param rows for each target, the coefficient of each master, the simplest master first; a zero integral has none
 * @param isExact false if the coefficients were reconstructed from prime fields, and confirmed only at random points
 * @param doubtfulMasters masters that are perhaps dependent, or that differ from those of earlier tables. The rows hold even so,
 *     but a combination that is zero may not reduce to zero.
 */
public record IntegralTable(
        DifferenceRing ring,
        Map<Integral, Map<Integral, Coefficient>> rows,
        boolean isExact,
        List<Integral> doubtfulMasters) {
    /** The coefficient of each master in one target. Throws {@link IllegalArgumentException} if it was no target. */
    public Map<Integral, Coefficient> row(Integral target) {
        Map<Integral, Coefficient> row = rows.get(target);
        if (row == null) {
            throw new IllegalArgumentException(target + " is not among the targets of this table.");
        }
        return row;
    }

    /** A line for each row, and one for the doubtful masters if there are any. */
    @Override
    public String toString() {
        return rows.entrySet().stream()
                        .map(row -> row.getKey() + " = " + sum(row.getValue()))
                        .collect(Collectors.joining("\n"))
                + (doubtfulMasters.isEmpty() ? "" : "\nThese masters are in doubt: " + doubtfulMasters);
    }

    private String sum(Map<Integral, Coefficient> row) {
        return row.isEmpty()
                ? "0"
                : row.entrySet().stream()
                        .map(term -> "(" + ring.format(term.getValue()) + ")*" + term.getKey())
                        .collect(Collectors.joining(" + "));
    }
}
