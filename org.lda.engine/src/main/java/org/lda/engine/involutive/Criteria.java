package org.lda.engine.involutive;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/**
 * Decides whether a prolongation can be skipped, because it is known to equal a shift of its involutive divisor up to
 * lower members of the ideal. By induction on the ranking, that holds for two elements that meet below the
 * prolongation: the lcm of their leading monomials is a proper divisor of it. C2 to C4 chain such pairs. See Apel and
 * Hemmecke, <i>Detecting Unnecessary Reductions in an Involutive Basis Computation</i>.
 */
final class Criteria<R> {
    private record Processed(Element<?> element, Element<?> reducedBy) {}

    private final Set<Criterion> enabled = EnumSet.noneOf(Criterion.class);

    private final Rows<R> rows;

    // The prolongations processed at the latest monomial. C4 needs no others, since equal ones leave the queue in a
    // row.
    private final List<Processed> processed = new ArrayList<>();
    private @Nullable Monomial processedAt;

    Criteria(Set<Criterion> enabled, Rows<R> rows) {
        this.rows = rows;
        this.enabled.addAll(enabled);
    }

    void noteProcessed(Element<R> element, Monomial prolongation, Element<R> reducedBy) {
        if (!prolongation.equals(processedAt)) {
            processed.clear();
            processedAt = prolongation;
        }
        processed.add(new Processed(element, reducedBy));
    }

    @Nullable
    Criterion firstThatApplies(
            Element<R> element, Monomial prolongation, Element<R> divisor, Collection<Element<R>> generators) {
        Element<R> a = element.ancestor();
        Element<R> b = divisor.ancestor();
        for (Criterion criterion : enabled) {
            boolean applies =
                    switch (criterion) {
                        case C1 -> isProduct(a, b, prolongation) && commute(a.row(), b.row());
                        case C2 -> meetBelow(a, b, prolongation.shift());
                        case C3 -> isBridged(a, b, generators);
                        case C4 -> prolongation.equals(processedAt) && followsFromProcessed(a, prolongation, divisor);
                    };
            if (applies) {
                return criterion;
            }
        }
        return null;
    }

    private boolean isProduct(Element<R> a, Element<R> b, Monomial prolongation) {
        return a.leading().shifted(b.leading().shift()).equals(prolongation);
    }

    /**
     * Buchberger's product criterion needs AB = BA. That fails for X - y and Y - 1, and for a row with two functions.
     */
    private boolean commute(R a, R b) {
        return passesThrough(a, b) && passesThrough(b, a);
    }

    /** Tells whether a row holds only one function, and its shifts leave the other row's coefficients unchanged. */
    private boolean passesThrough(R operator, R other) {
        List<Monomial> monomials = rows.monomials(operator);
        return monomials.stream()
                .allMatch(monomial ->
                        monomial.function() == monomials.get(0).function() && !rows.mayChange(other, monomial.shift()));
    }

    private boolean isBridged(Element<R> a, Element<R> b, Collection<Element<R>> generators) {
        Monomial lcm = new Monomial(
                a.leading().function(), a.leading().shift().max(b.leading().shift()));
        return generators.stream()
                .anyMatch(third -> third.leading().divides(lcm)
                        && meetBelow(third, a, lcm.shift())
                        && meetBelow(third, b, lcm.shift()));
    }

    private boolean followsFromProcessed(Element<R> ancestor, Monomial prolongation, Element<R> divisor) {
        return processed.stream()
                .anyMatch(earlier -> earlier.reducedBy().equals(divisor)
                        && meetBelow(ancestor, earlier.element().ancestor(), prolongation.shift()));
    }

    /** Tells whether the lcm of two leading monomials, which both divide the multiple, is a proper divisor of it. */
    private static boolean meetBelow(Element<?> a, Element<?> b, Shift multiple) {
        return !a.leading().shift().max(b.leading().shift()).equals(multiple);
    }
}
