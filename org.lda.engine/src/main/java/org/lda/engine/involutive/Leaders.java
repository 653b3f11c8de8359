package org.lda.engine.involutive;

import java.util.List;
import java.util.function.Predicate;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;

/**
 * The leading monomials of a basis, ascending, in the operators of the ring's direction.
 *
 * @param ranking of those operators
 */
public record Leaders(Direction direction, Ranking ranking, List<Monomial> encoded) {
    public Leaders {
        encoded = encoded.stream().sorted(ranking).toList();
    }

    /** From those of the reduced Gröbner basis, those of the minimal involutive basis. */
    public Leaders completed(Division division) {
        return new Leaders(direction, ranking, MinimalLeaders.of(encoded, division));
    }

    public Leaders only(Predicate<Monomial> wanted) {
        return new Leaders(direction, ranking, encoded.stream().filter(wanted).toList());
    }

    /** In the ring's terms. Those are left out that only say that a shift and its inverse cancel. */
    public List<Monomial> monomials() {
        return proper().stream().map(direction::decode).toList();
    }

    /** For each of {@link #monomials}, the power of each operator by which it is prolonged; 0 if multiplicative. */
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
