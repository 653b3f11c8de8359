package org.lda.engine.involutive;

import java.util.ArrayList;
import java.util.List;
import org.lda.engine.Internal;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;

/**
 * A system as completion takes it: its monomials encoded by the ring's {@link Direction}, and for invertible shifts
 * with the equations that say that an operator and its inverse cancel.
 */
@Internal
public record Presentation(Direction direction, Ranking ranking, List<LinearPolynomial> equations) {
    public static Presentation of(LinearSystem system) {
        DifferenceRing ring = system.ring();
        Direction direction = ring.direction();
        List<LinearPolynomial> equations = new ArrayList<>();
        system.equations().forEach(equation -> equations.add(equation.renamed(direction::encode)));
        int indices = ring.indices().size();
        Shift none = direction.encode(ring.noShift());
        for (int function = 0;
                direction == Direction.BOTH && function < ring.functions().size();
                function++) {
            for (int index = 0; index < indices; index++) {
                Monomial thereAndBack =
                        new Monomial(function, none.with(index, 1).with(indices + index, 1));
                equations.add(LinearPolynomial.term(ring.number(1), thereAndBack)
                        .plus(LinearPolynomial.term(ring.number(-1), new Monomial(function, none))));
            }
        }
        return new Presentation(direction, system.ranking().ofOperators(), List.copyOf(equations));
    }

    /** Encodes an expression for reducing. It must not step against the ring's direction. */
    public LinearPolynomial encode(LinearPolynomial expression) {
        if (!expression.terms().keySet().stream().allMatch(monomial -> direction.allows(monomial.shift()))) {
            throw new IllegalArgumentException("An expression that steps against the ring has no normal form.");
        }
        return expression.renamed(direction::encode);
    }
}
