package org.lda.engine.schemes.stability;

import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.schemes.stages.Scheme;
import java.util.HashMap;
import org.lda.engine.algebra.Substitution;
import java.util.List;
import org.lda.engine.algebra.LinearPolynomial;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Monomial;
import java.util.Map;
import org.lda.engine.algebra.Coefficient;
import java.util.stream.Stream;
import org.lda.engine.algebra.GridFunction;
/** Makes a scheme linear with constant coefficients: it is linearised about a constant state, and given functions are constant. */
final class Freezing {
    private Freezing() {}

    static boolean isNeeded(Scheme scheme) {
        return scheme.equations().stream().anyMatch(equation -> equation.terms().entrySet().stream()
                .filter(term -> term.getKey().powers().keySet().stream().anyMatch(scheme::isUnknown))
                .anyMatch(term -> term.getKey().degree() > 1 || IntStream.range(0, scheme.ring().indices().size()).anyMatch(term.getValue()::dependsOn)));
    }

    /** With each function's name for its constant value, after the other parameters. */
    static DifferenceRing ring(DifferenceRing ring) {
        return new DifferenceRing(ring.indices(), List.of("#"), Stream.concat(ring.parameters().stream(),
                IntStream.range(0, ring.functions().size()).mapToObj(function -> GridFunction.of(ring, function).name()).distinct()).toList());
    }

    /** The terms of first order in a disturbance of the unknowns. Their coefficients are in the wider ring. */
    static LinearPolynomial linearised(DifferencePolynomial equation, Scheme scheme) {
        DifferenceRing wider = ring(scheme.ring());
        Map<Monomial, Coefficient> terms = new HashMap<>();
        equation.terms().forEach((product, coefficient) -> product.powers().forEach((disturbed, exponent) -> {
            Coefficient term = Substitution.moved(coefficient, scheme.ring(), wider).times(wider.number(exponent));
            for (var factor : product.with(disturbed, exponent - 1).powers().entrySet()) {
                term = term.times(Substitution.power(wider.variable(GridFunction.of(scheme.ring(), factor.getKey().function()).name()), factor.getValue()));
            }
            terms.merge(disturbed, term, Coefficient::plus);
        }));
        return new LinearPolynomial(terms).filter(scheme::isUnknown);
    }
}
