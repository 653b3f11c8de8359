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
 * Combinations of a scheme's equations, of their shifts or of their derivatives. A combination is written as a
 * polynomial that is linear in the {@link EquationSymbols}, and this class evaluates and expands it.
 */
final class Combinations {
    final Expander expander;
    final Jets jets;

    /** The equations, each scaled so that it tends to its limit. */
    final List<DifferencePolynomial> equations;

    final EquationSymbols symbols;

    Combinations(List<DifferencePolynomial> equations, Expander plain) {
        this.equations = equations;
        symbols = new EquationSymbols(plain.mesh().ring());
        expander = new Expander(plain.mesh().over(symbols.ring(equations.size())), Set.of(), plain.jets().budget);
        jets = expander.jets();
    }

    /** Extends a ranking to the symbols, which rank above all functions. */
    Comparator<Monomial> above(Comparator<Monomial> ranking) {
        Ranking ofSymbols = Ranking.standard(jets.ring);
        return (a, b) -> symbols.isSymbol(a) != symbols.isSymbol(b)
                ? Boolean.compare(symbols.isSymbol(a), symbols.isSymbol(b))
                : (symbols.isSymbol(a) ? ofSymbols : ranking).compare(a, b);
    }

    /** Evaluates a combination of shifted equations. */
    DifferencePolynomial value(DifferencePolynomial combination) {
        return GridFunction.normalised(
                replaced(
                        combination,
                        (equation, shift) -> equations.get(equation).shifted(shift)),
                jets.ring);
    }

    /** Replaces each shifted symbol by the polynomial that a function gives for its equation and shift. */
    DifferencePolynomial replaced(
            DifferencePolynomial combination, BiFunction<Integer, Shift, DifferencePolynomial> value) {
        return DifferencePolynomial.sum(combination.monomials().stream()
                .filter(symbols::isSymbol)
                .map(symbol -> jets.times(
                        combination.coefficient(symbol, 1), value.apply(symbols.equation(symbol), symbol.shift())))
                .toList());
    }

    /** Returns the factor that makes an expanded polynomial tend to its limit. */
    Coefficient scaling(Expansion expansion) {
        return expander.mesh().inIndices(expansion.scale()).inverse();
    }
}
