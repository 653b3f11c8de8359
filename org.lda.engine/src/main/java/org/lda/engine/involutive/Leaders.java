package org.lda.engine.involutive;

import java.util.List;
import java.util.function.Predicate;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;

/**
 * The leading monomials of a basis, in ascending order.
 *
 * @param ranking the ranking of the encoded monomials
 * @param encoded the monomials as powers of the direction's operators, so that no exponent is negative
 */
public record Leaders(Direction direction, Ranking ranking, List<Monomial> encoded) {
    public Leaders {
        encoded = encoded.stream().sorted(ranking).toList();
    }

    /** Turns the leading monomials of the reduced Gröbner basis into those of the minimal involutive basis. */
    public Leaders completed(Division division) {
        return new Leaders(direction, ranking, MinimalLeaders.of(encoded, division));
    }

    public Leaders only(Predicate<Monomial> wanted) {
        return new Leaders(direction, ranking, encoded.stream().filter(wanted).toList());
    }

    /**
     * Returns the monomials with the ring's own shifts, without those that only say that a shift and its inverse
     * cancel.
     */
    public List<Monomial> monomials() {
        return proper().stream().map(direction::decode).toList();
    }

    /**
     * Returns, for each of {@link #monomials}, the power of each operator by which it is prolonged, or 0 if that is
     * multiplicative.
     */
    public List<Shift> differencePowers(Division division) {
        JanetTree<Monomial> tree = new JanetTree<>(division);
        encoded.forEach(leader -> tree.put(leader, leader));
        return proper().stream().map(leader -> Shift.of(tree.powers(leader))).toList();
    }

    public boolean isStandard(Monomial monomial) {
        Monomial operators = direction.encode(monomial);
        return encoded.stream().noneMatch(leader -> leader.divides(operators));
    }

    private List<Monomial> proper() {
        return encoded.stream()
                .filter(leader -> direction.encode(direction.decode(leader)).equals(leader))
                .toList();
    }
}
