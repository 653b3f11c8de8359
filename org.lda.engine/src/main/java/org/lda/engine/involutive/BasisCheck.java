package org.lda.engine.involutive;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/**
 * Decides whether given polynomials are a basis of a system; they need not be minimal, monic or reduced. It completes
 * the system with every criterion off, so its verdict rests on none of them.
 */
public final class BasisCheck {
    /** Why a set is not a basis, shown by one monomial. */
    public record Defect(Kind kind, Monomial monomial) {}

    public enum Kind {
        /** The polynomial with this leading monomial does not follow from the system. */
        NOT_A_CONSEQUENCE,
        /** A consequence of the system leads with this monomial, and no leading monomial of the set divides it. */
        LEADER_MISSING,
        /** This prolongation has no involutive divisor in the set. */
        NOT_INVOLUTIVE
    }

    private final ExactBasis reference;

    public BasisCheck(LinearSystem system, Monitor monitor) {
        reference = ExactBasis.of(system, Division.JANET_LIKE, Set.of(), monitor);
    }

    /** Says why the set is not a Gröbner basis of the system. The result is empty if it is one. */
    public Optional<Defect> groebnerDefect(List<LinearPolynomial> set) {
        for (LinearPolynomial element : set) {
            boolean inRing = element.shiftInto(reference.system().ring()).isNone();
            if (!inRing || !reference.normalForm(element).isZero()) {
                return Optional.of(new Defect(
                        Kind.NOT_A_CONSEQUENCE,
                        element.leading(reference.system().ranking())));
            }
        }
        List<Monomial> leaders = leaders(set);
        return reference.leaders().monomials().stream()
                .filter(needed -> !leaders.contains(needed))
                .findFirst()
                .map(needed -> new Defect(Kind.LEADER_MISSING, needed));
    }

    /** Says why the set is not a Janet, or Janet-like, basis of the system. The result is empty if it is one. */
    public Optional<Defect> involutiveDefect(List<LinearPolynomial> set, Division division) {
        Direction direction = reference.system().ring().direction();
        if (direction == Direction.BOTH) {
            throw new IllegalArgumentException("Involutive division is defined for one-sided shifts.");
        }
        return groebnerDefect(set)
                .or(() -> missingProlongation(
                                leaders(set).stream().map(direction::encode).toList(), division)
                        .map(defect -> new Defect(defect.kind(), direction.decode(defect.monomial()))));
    }

    private List<Monomial> leaders(List<LinearPolynomial> set) {
        return set.stream()
                .filter(element -> !element.isZero())
                .map(element -> element.leading(reference.system().ranking()))
                .distinct()
                .toList();
    }

    private static Optional<Defect> missingProlongation(List<Monomial> leaders, Division division) {
        JanetTree<Monomial> tree = new JanetTree<>(division);
        leaders.forEach(leader -> tree.put(leader, leader));
        for (Monomial leader : leaders) {
            int[] powers = tree.powers(leader);
            for (int index = 0; index < powers.length; index++) {
                Monomial prolongation = leader.shifted(Shift.none(powers.length).with(index, powers[index]));
                if (tree.divisor(prolongation) == null) {
                    return Optional.of(new Defect(Kind.NOT_INVOLUTIVE, prolongation));
                }
            }
        }
        return Optional.empty();
    }
}
