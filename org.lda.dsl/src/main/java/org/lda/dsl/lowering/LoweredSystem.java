package org.lda.dsl.lowering;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lda.dsl.commands.NamedPattern;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.Symbol;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Ranking;

/**
 * A system with all that it inherits, in engine values.
 *
 * @param equations left side minus right side, with the settings applied and not yet shifted, in the file's order
 * @param isWhole false if an equation or a pattern has an error and is missing here
 */
public record LoweredSystem(
        DifferenceRing ring,
        Ranking ranking,
        Map<Symbol, Coefficient> settings,
        Map<Equation, DifferencePolynomial> equations,
        List<NamedPattern> patterns,
        boolean isWhole) {

    /** An expression's value under this system's settings; empty if it has an error or is an operator. */
    public Optional<DifferencePolynomial> valueOf(Expression expression) {
        return new Problems().attempt(() -> evaluator().polynomial(expression));
    }

    /** Whether all equations are there, and linear and homogeneous. */
    public boolean isLinear() {
        return isWhole && equations.values().stream().allMatch(DifferencePolynomial::isLinear);
    }

    /** The equations' linear parts, which are the system if it {@link #isLinear}. */
    public LinearSystem linearSystem() {
        return new LinearSystem(
                ring,
                ranking,
                equations.values().stream()
                        .map(DifferencePolynomial::linearPart)
                        .toList());
    }

    Evaluator evaluator() {
        return evaluator(ring, settings);
    }

    static Evaluator evaluator(DifferenceRing ring, Map<Symbol, Coefficient> settings) {
        return new Evaluator(ring, symbol -> Optional.ofNullable(settings.get(symbol)));
    }
}
