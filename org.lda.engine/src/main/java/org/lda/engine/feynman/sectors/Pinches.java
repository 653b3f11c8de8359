package org.lda.engine.feynman.sectors;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.generic.Echelon;
import org.lda.engine.feynman.family.Family;

/**
 * Linear propagators whose poles trap the contour, as in 1/(x + i0) times 1/(-x + i0). The graph polynomial is then
 * constant along a positive direction of their Feynman parameters, which its Newton polytope does not show.
 */
public final class Pinches {
    private final GraphPolynomial polynomial;
    private final DifferenceRing ring;
    private final int linearLines;

    public Pinches(Family family, GraphPolynomial polynomial) {
        this.polynomial = polynomial;
        ring = family.ring();
        int loops = family.kinematics().loops().size();
        linearLines = IntStream.range(0, family.propagators())
                .filter(line -> family.denominators().get(line).keySet().stream()
                        .noneMatch(product -> product.first() >= 0 && product.second() < loops))
                .map(line -> 1 << line)
                .sum();
    }

    public boolean occurIn(int sector) {
        int all = sector & linearLines;
        if (Integer.bitCount(all) < 2 || relation(sector, all).isEmpty()) {
            return false;
        }
        for (int lines = all; lines > 0; lines = (lines - 1) & all) {
            Collection<Coefficient> weights = relation(sector, lines);
            if (weights.size() > 1
                    && (weights.stream().noneMatch(weight -> hasSign(weight, -1))
                            || weights.stream().noneMatch(weight -> hasSign(weight, 1)))) {
                return true;
            }
        }
        return false;
    }

    /** The weights of some lines along which the sector's polynomial is constant; none if there are none. */
    private Collection<Coefficient> relation(int sector, int lines) {
        Echelon<Long, Coefficient> derivatives = new Echelon<>(Comparator.naturalOrder(), RationalFunctions.over(ring));
        for (int line : Sectors.lines(lines)) {
            Map<Long, Coefficient> row = new HashMap<>(polynomial.derivative(sector, line));
            row.put(-1L - line, ring.number(1));
            Map<Long, Coefficient> rest = derivatives.add(row);
            if (rest.keySet().stream().allMatch(key -> key < 0)) {
                return rest.values();
            }
        }
        return List.of();
    }

    /** Whether the weight has this sign for all positive values of the parameters. */
    private static boolean hasSign(Coefficient weight, int sign) {
        return weight.numerator().size() == 1
                && weight.denominator().size() == 1
                && weight.numerator().signum() * weight.denominator().signum() == sign;
    }
}
