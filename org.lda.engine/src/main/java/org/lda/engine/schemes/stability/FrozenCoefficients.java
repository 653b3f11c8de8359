package org.lda.engine.schemes.stability;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.schemes.stages.Scheme;

/**
 * Makes a scheme linear with constant coefficients, as von Neumann's analysis needs it. The scheme is linearised about
 * a constant state, and its sources and the indices in its coefficients are taken to be constant.
 */
final class FrozenCoefficients {
    /** A ring needs a function, and the ring of frozen values has this one. No user can declare its name. */
    private static final String AMPLITUDE = "the amplitude";

    private final Scheme scheme;
    private final DifferenceRing wider;

    /**
     * The value of each variable of the wider ring. That of a stage follows from the others, if an equation gives it.
     */
    private final List<Coefficient> state;

    FrozenCoefficients(Scheme scheme) {
        this.scheme = scheme;
        wider = ring(scheme.ring());
        state = RationalFunctions.over(wider).allVariables();
        if (isNeeded(scheme)) {
            scheme.equations().forEach(this::solveForStage);
        }
    }

    /** Tells whether some term with an unknown is nonlinear, or has a coefficient that varies over the grid. */
    static boolean isNeeded(Scheme scheme) {
        return scheme.equations().stream()
                .anyMatch(equation -> equation.terms().entrySet().stream()
                        .filter(term -> term.getKey().powers().keySet().stream().anyMatch(scheme::isUnknown))
                        .anyMatch(term -> term.getKey().degree() > 1
                                || IntStream.range(0, scheme.ring().indices().size())
                                        .anyMatch(term.getValue()::dependsOn)));
    }

    /**
     * Returns the wider ring, which has a further parameter for the constant value of each function, under the
     * function's name.
     */
    static DifferenceRing ring(DifferenceRing ring) {
        return ring.forward()
                .with(
                        ring.indices(),
                        List.of(AMPLITUDE),
                        Stream.concat(
                                        ring.parameters().stream(),
                                        IntStream.range(0, ring.functions().size())
                                                .mapToObj(function -> GridFunction.of(ring, function)
                                                        .name())
                                                .distinct())
                                .toList());
    }

    /**
     * Returns the terms of first order in a disturbance of the unknowns, with coefficients in the wider ring. The
     * result is empty if the scheme divides by zero on a constant state, as one with a ratio of slopes does.
     */
    Optional<List<LinearPolynomial>> equations() {
        boolean isNeeded = isNeeded(scheme);
        List<LinearPolynomial> equations = new ArrayList<>();
        for (DifferenceFraction equation : scheme.fractions()) {
            Coefficient below = isNeeded ? value(equation.denominator()) : wider.number(1);
            if (below.isZero()) {
                return Optional.empty();
            }
            LinearPolynomial own = linearised(equation.numerator());
            equations.add(
                    !isNeeded
                            ? own
                            : own.minus(linearised(equation.denominator())
                                            .times(value(equation.numerator()).dividedBy(below)))
                                    .times(below.inverse()));
        }
        return Optional.of(
                equations.stream().filter(equation -> !equation.isZero()).toList());
    }

    /**
     * Tells whether some kind of term has no part of first order, as a product of two differences has none. The frozen
     * scheme then lacks something that may well limit the step, such as the flow of a stream function.
     */
    boolean losesTerms() {
        return isNeeded(scheme)
                && scheme.equations().stream()
                        .flatMap(equation -> byKinds(equation).stream())
                        .anyMatch(kind -> linearised(kind).isZero());
    }

    /**
     * Groups the terms with unknowns into kinds, by the functions that they multiply and by their powers of the
     * variables.
     */
    private Collection<DifferencePolynomial> byKinds(DifferencePolynomial equation) {
        Map<List<Object>, DifferencePolynomial> kinds = new LinkedHashMap<>();
        equation.filter(product -> product.powers().keySet().stream().anyMatch(scheme::isUnknown))
                .terms()
                .forEach((product, coefficient) -> coefficient.numerator().forEachTerm((powers, number) -> {
                    Coefficient own = Coefficient.of(
                            Polynomial.of(powers.length, new int[][] {powers}, new BigInteger[] {number}),
                            coefficient.denominator());
                    kinds.merge(
                            List.of(names(product), withoutNumber(own)),
                            new DifferencePolynomial(Map.of(product, own)),
                            DifferencePolynomial::plus);
                }));
        return kinds.values();
    }

    private Map<String, Integer> names(DifferencePolynomial.Product product) {
        Map<String, Integer> names = new TreeMap<>();
        product.powers()
                .forEach((factor, exponent) -> names.merge(
                        GridFunction.of(scheme.ring(), factor.function()).name(), exponent, Integer::sum));
        return names;
    }

    private Coefficient withoutNumber(Coefficient term) {
        return term.times(scheme.ring().number(term.denominator().leadingCoefficient()))
                .dividedBy(scheme.ring().number(term.numerator().leadingCoefficient()));
    }

    /** Returns the variable of the wider ring that is the constant value of a function, on whichever subgrid. */
    private int variableOf(int function) {
        return wider.indices().size()
                + wider.parameters()
                        .indexOf(GridFunction.of(scheme.ring(), function).name());
    }

    /**
     * If an equation gives the constant value of a stage in terms of the other functions, puts that value into the
     * state.
     */
    private void solveForStage(DifferencePolynomial equation) {
        Polynomial constant = value(equation).numerator();
        scheme.declared().stream()
                .sorted()
                .map(this::variableOf)
                .filter(variable -> constant.degree(variable) == 1)
                .findFirst()
                .ifPresent(variable -> {
                    List<Polynomial> parts = constant.coefficientsIn(variable);
                    List<Coefficient> change = RationalFunctions.over(wider).allVariables();
                    change.set(variable, Coefficient.of(parts.get(0).negate(), parts.get(1)));
                    if (state.stream().noneMatch(each -> each.denominator().degree(variable) > 0)) {
                        state.replaceAll(each -> Substitution.valueAt(each, change));
                    }
                });
    }

    private LinearPolynomial linearised(DifferencePolynomial polynomial) {
        Map<Monomial, Coefficient> terms = new HashMap<>();
        polynomial
                .terms()
                .forEach((product, coefficient) -> product.powers()
                        .forEach((disturbed, exponent) -> terms.merge(
                                disturbed,
                                value(product.with(disturbed, exponent - 1), coefficient)
                                        .times(wider.number(exponent)),
                                Coefficient::plus)));
        return new LinearPolynomial(terms).filter(scheme::isUnknown);
    }

    private Coefficient value(DifferencePolynomial polynomial) {
        return polynomial.terms().entrySet().stream()
                .map(term -> value(term.getKey(), term.getValue()))
                .reduce(wider.number(0), Coefficient::plus);
    }

    private Coefficient value(DifferencePolynomial.Product product, Coefficient coefficient) {
        return product.powers().entrySet().stream()
                .map(factor -> state.get(variableOf(factor.getKey().function())).pow(factor.getValue()))
                .reduce(Substitution.moved(coefficient, scheme.ring(), wider), Coefficient::times);
    }
}
