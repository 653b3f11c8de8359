package org.lda.engine.involutive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/**
 * Decides whether a prolongation and its involutive divisor are known to agree, up to lower members of the ideal. Any
 * two elements that meet strictly below the prolongation agree by induction on the ranking; C2 to C4 chain such pairs.
 */
final class Criteria {
    private record Settled(Element element, Element witness) {}

    private final Set<Criterion> enabled = EnumSet.noneOf(Criterion.class);

    // Equal prolongations leave the queue one after the other, so C4 needs only the latest monomial's.
    private final List<Settled> settled = new ArrayList<>();
    private @Nullable Monomial settledAt;

    Criteria(Set<Criterion> enabled) {
        this.enabled.addAll(enabled);
    }

    void noteSettled(Element element, Monomial prolongation, Element witness) {
        if (!prolongation.equals(settledAt)) {
            settled.clear();
            settledAt = prolongation;
        }
        settled.add(new Settled(element, witness));
    }

    @Nullable
    Criterion firstThatApplies(
            Element element, Monomial prolongation, Element divisor, Collection<Element> generators) {
        Element a = element.ancestor();
        Element b = divisor.ancestor();
        for (Criterion criterion : enabled) {
            boolean applies =
                    switch (criterion) {
                        case C1 -> isProduct(a, b, prolongation) && commute(a.row(), b.row());
                        case C2 -> meetBelow(a, b, prolongation.shift());
                        case C3 -> isBridged(a, b, generators);
                        case C4 -> prolongation.equals(settledAt) && followsFromSettled(a, prolongation, divisor);
                    };
            if (applies) {
                return criterion;
            }
        }
        return null;
    }

    private static boolean isProduct(Element a, Element b, Monomial prolongation) {
        return a.leading().shifted(b.leading().shift()).equals(prolongation);
    }

    /** Buchberger's product criterion rests on AB = BA, which fails for X - y and Y - 1, and for two functions. */
    private static boolean commute(Row a, Row b) {
        return hasOneFunction(a) && hasOneFunction(b) && leavesAlone(a, b) && leavesAlone(b, a);
    }

    private static boolean hasOneFunction(Row row) {
        for (int i = 1; i < row.size(); i++) {
            if (row.monomial(i).function() != row.leading().function()) {
                return false;
            }
        }
        return true;
    }

    /** Whether the operator shifts no index on which the other's coefficients depend. */
    private static boolean leavesAlone(Row operator, Row other) {
        BitSet shifted = new BitSet();
        for (int i = 0; i < operator.size(); i++) {
            Shift shift = operator.monomial(i).shift();
            for (int index = 0; index < shift.size(); index++) {
                if (shift.get(index) != 0) {
                    shifted.set(index);
                }
            }
        }
        for (int i = 0; i < other.size(); i++) {
            if (shifted.stream().map(other.coefficient(i)::degree).anyMatch(degree -> degree > 0)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isBridged(Element a, Element b, Collection<Element> generators) {
        Monomial lcm = new Monomial(
                a.leading().function(), a.leading().shift().max(b.leading().shift()));
        return generators.stream()
                .anyMatch(third -> third.leading().divides(lcm)
                        && meetBelow(third, a, lcm.shift())
                        && meetBelow(third, b, lcm.shift()));
    }

    private boolean followsFromSettled(Element ancestor, Monomial prolongation, Element divisor) {
        return settled.stream()
                .anyMatch(earlier -> earlier.witness().equals(divisor)
                        && meetBelow(ancestor, earlier.element().ancestor(), prolongation.shift()));
    }

    /** Whether the least common multiple of two divisors of a shift is a proper divisor of it. */
    private static boolean meetBelow(Element a, Element b, Shift multiple) {
        return !a.leading().shift().max(b.leading().shift()).equals(multiple);
    }
}
