package org.lda.engine.schemes.consistency;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;
import org.lda.engine.bases.differential.Jets;
import org.lda.engine.schemes.limits.Expander;
import org.lda.engine.schemes.limits.Expansion;

/**
 * Equations of a scheme, each with a function of its own after the ring's. A polynomial that is linear in these tags is a
 * combination of the equations, of their shifts or of their derivatives.
 */
final class Combinations {
    final Expander expander;
    final Jets jets;

    /** Each scaled so that it tends to its limit. */
    final List<DifferencePolynomial> equations;

    final EquationSymbols symbols;

    Combinations(List<DifferencePolynomial> equations, Expander plain) {
        this.equations = equations;
 symbols = new EquationSymbols(plain.mesh().ring());
 expander = new Expander(plain.mesh().over(symbols.ring(equations.size())), Set.of(), plain.jets().budget);
        jets = expander.jets();
    }

    

    

    /** With the tags above all functions. */
    Comparator<Monomial> above(Comparator<Monomial> ranking) {
        Ranking ofSymbols = Ranking.standard(jets.ring);
        return (a, b) -> symbols.isSymbol(a) != symbols.isSymbol(b)
                ? Boolean.compare(symbols.isSymbol(a), symbols.isSymbol(b))
                : (symbols.isSymbol(a) ? ofSymbols : ranking).compare(a, b);
    }

    /** The value of a combination of shifts. */
    DifferencePolynomial value(DifferencePolynomial combination) {
        return GridFunction.normalised(
                replaced(
                        combination,
                        (equation, shift) -> equations.get(equation).shifted(shift)),
                jets.ring);
    }

    /** With a polynomial for each shift of each tag. */
    DifferencePolynomial replaced(
            DifferencePolynomial combination, BiFunction<Integer, Shift, DifferencePolynomial> value) {
        return DifferencePolynomial.sum(combination.monomials().stream()
                .filter(symbols::isSymbol)
                .map(symbol ->
                        jets.times(combination.coefficient(symbol, 1), value.apply(symbols.equation(symbol), symbol.shift())))
                .toList());
    }

    /** What makes the polynomial of an expansion tend to its limit. */
    Coefficient scaling(Expansion expansion) {
        return expander.mesh().inIndices(expansion.scale()).inverse();
    }
}
