package org.lda.dsl.printing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lda.dsl.formula.ExpandedPolynomial;
import org.lda.dsl.formula.Tree;
import org.lda.dsl.formula.Variables;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.factoring.Factorization;
import org.lda.engine.factoring.SparsePolynomial;

/** Finds the factors in which a ring's coefficients are printed. It may be used from several threads. */
final class CoefficientPrinter {
    private final Variables variables;

    /** If not, only the factors that a polynomial was made from are shown, which takes no computation. */
    private final boolean seeksFactors;

    /** Denominators repeat, and one result may be printed in several notations. */
    private final Map<Polynomial, Factorization> factorizations;

    CoefficientPrinter(Variables variables) {
        this(variables, false, new ConcurrentHashMap<>());
    }

    private CoefficientPrinter(
            Variables variables, boolean seeksFactors, Map<Polynomial, Factorization> factorizations) {
        this.variables = variables;
        this.seeksFactors = seeksFactors;
        this.factorizations = factorizations;
    }

    CoefficientPrinter factoring() {
        return new CoefficientPrinter(variables, true, factorizations);
    }

    boolean seeksFactors() {
        return seeksFactors;
    }

    Factorization factorization(Polynomial polynomial) {
        return factorizations.computeIfAbsent(polynomial, Factorization::of);
    }

    Factors factors(Coefficient coefficient) {
        boolean isNegative = coefficient.numerator().signum() < 0;
        return new Factors(
                isNegative,
                factors(isNegative ? coefficient.numerator().negate() : coefficient.numerator()),
                factors(coefficient.denominator()));
    }

    /**
     * The factors of a polynomial with a positive leading coefficient: its number, its powers of variables, and then
     * its sums.
     */
    private List<Tree> factors(Polynomial polynomial) {
        if (polynomial.isConstant()) {
            return Tree.withNumber(polynomial.leadingCoefficient(), List.of());
        }
        Factorization factorization =
                seeksFactors && !polynomial.isTerm() ? factorization(polynomial) : Factorization.known(polynomial);
        List<Tree> parts = new ArrayList<>();
        int[] monomial = new int[polynomial.variableCount()];
        for (Factorization.Factor factor : factorization.factors()) {
            if (factor.base().isTerm()) {
                Arrays.setAll(
                        monomial, variable -> monomial[variable] + factor.base().degree(variable) * factor.exponent());
            } else {
                parts.add(Tree.power(expanded(factor.base()), factor.exponent()));
            }
        }
        if (Arrays.stream(monomial).anyMatch(exponent -> exponent > 0)) {
            parts.add(0, expanded(SparsePolynomial.monomial(monomial)));
        }
        return Tree.withNumber(factorization.content(), parts);
    }

    Tree expanded(Polynomial polynomial) {
        return polynomial.isZero() ? new Tree.Sum(List.of()) : expanded(SparsePolynomial.of(polynomial));
    }

    Tree expanded(SparsePolynomial polynomial) {
        return new ExpandedPolynomial(variables, polynomial);
    }
}
