package org.lda.engine.sequences.normal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.SparseUnivariate;
import org.lda.engine.factoring.Factorization;
import org.lda.engine.factoring.Roots;
import org.lda.engine.sequences.terms.AffineForm;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.SequenceException;

/**
 * Records inequalities in a chamber under which a polynomial has no zero at integer points. The parameters are generic,
 * so only the zeros that do not depend on them count.
 */
final class Nonvanishing {
    private final CoefficientField field;
    private final Chamber chamber;
    private final Meter meter;
    private final Map<Polynomial, Chamber.Conditional<Boolean>> known = new HashMap<>();

    Nonvanishing(CoefficientField field, Chamber chamber, Meter meter) {
        this.meter = meter;
        this.field = field;
        this.chamber = chamber;
    }

    /**
     * Keeps the chamber clear of the zeros of a nonzero polynomial. It throws {@link SequenceException} if they cannot
     * be located.
     */
    void avoid(Polynomial polynomial) {
        if (!tryAvoiding(polynomial)) {
            throw SequenceException.unsupported(
                    "divides by a polynomial that is not a product of polynomials in linear forms such as n - 2*k, so LDA cannot tell where it vanishes");
        }
    }

    private boolean tryAvoiding(Polynomial polynomial) {
        return polynomial.knownFactors().stream()
                .allMatch(factor -> factor.isConstant() || chamber.cached(known, factor, () -> avoidExpanded(factor)));
    }

    private boolean avoidExpanded(Polynomial polynomial) {
        int[] varying = IntStream.range(0, field.integers())
                .filter(each -> field.varies(polynomial, each))
                .toArray();
        Collection<Polynomial> parts =
                polynomial.coefficientsIn(field.plainParameters()).values();
        if (varying.length == 0 || parts.stream().anyMatch(Polynomial::isConstant)) {
            return true;
        }
        boolean holdsPowers =
                field.hasBase() && Arrays.stream(varying).anyMatch(each -> polynomial.degree(field.powerOf(each)) > 0);
        if (varying.length == 1 && !holdsPowers) {
            Roots.integer(polynomial, varying[0], meter)
                    .forEach(root -> chamber.avoid(
                            AffineForm.variable(field.integers(), varying[0]).plus(-AffineForm.checked(root))));
            return true;
        }
        if (parts.size() > 1) {
            // For generic parameters it vanishes only where all its coefficients do, so it is enough to avoid their
            // gcd and any one cofactor.
            Polynomial content = Polynomial.gcd(List.copyOf(parts));
            return tryAvoiding(content)
                    && parts.stream()
                            .map(part -> part.divideExactly(content))
                            .sorted(Comparator.comparingInt(Polynomial::size))
                            .anyMatch(this::tryAvoiding);
        }
        Polynomial plain = parts.iterator().next();
        if (varying.length == 1) {
            return avoidByDominantTerm(plain);
        }
        meter.checkCancelled();
        return Factorization.complete(plain, meter).bases().stream().allMatch(this::avoidIrreducible);
    }

    private boolean avoidIrreducible(Polynomial factor) {
        if (IntStream.range(field.integers(), field.size()).anyMatch(each -> factor.degree(each) > 0)) {
            return avoidByDominantTerm(factor);
        }
        Optional<CoefficientField.Argument> linear = field.argument(Coefficient.of(factor));
        if (linear.isPresent()) {
            AffineForm form = linear.get().whole();
            if (form.constant() % form.content() == 0) {
                chamber.avoid(form);
            }
            return true;
        }
        // An irreducible polynomial of higher degree in a single linear form has no rational zero. It has that shape
        // exactly if its partial derivatives are proportional.
        List<Polynomial> gradient = IntStream.range(0, field.integers())
                .mapToObj(factor::derivative)
                .filter(each -> !each.isZero())
                .toList();
        return gradient.stream()
                .allMatch(each -> Coefficient.of(each, gradient.get(0)).isNumber());
    }

    /**
     * Avoids the zeros of a polynomial that holds powers such as q^n. At integer points it is a polynomial in q, and
     * that is not zero as long as one of its terms has a higher degree than all the others.
     */
    private boolean avoidByDominantTerm(Polynomial polynomial) {
        Map<AffineForm, Polynomial> leading = new LinkedHashMap<>();
        polynomial.coefficientsIn(field.powers()).forEach((slopes, part) -> {
            int degree = part.degree(field.base());
            leading.put(
                    new AffineForm(slopes, degree),
                    new SparseUnivariate(part, field.base()).leading().numerator());
        });
        AffineForm top = Collections.max(leading.keySet(), (a, b) -> chamber.direction(a.minus(b)));
        for (AffineForm other : leading.keySet()) {
            AffineForm gap = top.minus(other);
            if (!gap.isConstant()) {
                chamber.avoid(gap);
            }
        }
        return tryAvoiding(Objects.requireNonNull(leading.get(top)));
    }
}
