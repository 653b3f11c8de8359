package org.lda.engine.schemes.consistency;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/**
 * A symbol for each equation of a system, in the form of a further function after those of the system's ring. A
 * polynomial that is linear in the symbols records a combination of the equations and of their shifts or derivatives.
 * Only this type knows how the symbols are numbered.
 */
public record EquationSymbols(DifferenceRing base) {
    /** Returns the ring in which the symbols have these names, one for each equation in order. */
    public DifferenceRing ring(List<String> names) {
        return base.withFunctions(
                        Stream.concat(base.functions().stream(), names.stream()).toList())
                .forward();
    }

    /** Returns such a ring for a computation that prints nothing. No user can declare the names that it takes. */
    DifferenceRing ring(int equations) {
        return ring(IntStream.range(0, equations)
                .mapToObj(equation -> "equation " + equation)
                .toList());
    }

    DifferencePolynomial of(int equation, Shift shift) {
        return DifferencePolynomial.term(
                base.number(1), new Monomial(base.functions().size() + equation, shift));
    }

    boolean isSymbol(Monomial monomial) {
        return equation(monomial) >= 0;
    }

    int equation(Monomial symbol) {
        return symbol.function() - base.functions().size();
    }
}
