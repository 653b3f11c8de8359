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
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.sequences.terms.Affine;
import org.lda.engine.sequences.terms.Polynomials;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.SequenceException;

/** Keeps a region clear of the integer zeros of polynomials. Parameters are generic. */
final class Zeros {
    private final Scalars scalars;
    private final Region region;
    private final Map<Polynomial, Region.Conditional<Boolean>> known = new HashMap<>();

    Zeros(Scalars scalars, Region region) {
        this.scalars = scalars;
        this.region = region;
    }

    /** Of a nonzero polynomial. */
    void avoid(Polynomial polynomial) {
        if (!tryAvoiding(polynomial)) {
            throw SequenceException.unsupported(
                    "divides by a polynomial that is not a product of polynomials in linear forms such as n - 2*k, so LDA cannot tell where it vanishes");
        }
    }

    private boolean tryAvoiding(Polynomial polynomial) {
        return polynomial.knownFactors().stream()
                .allMatch(factor -> factor.isConstant() || region.cached(known, factor, () -> expanded(factor)));
    }

    private boolean expanded(Polynomial polynomial) {
        int[] varying = IntStream.range(0, scalars.integers())
                .filter(each -> scalars.varies(polynomial, each))
                .toArray();
        int[] parameters = IntStream.range(scalars.integers(), scalars.powerOf(0))
                .filter(each -> each != scalars.base())
                .toArray();
        Collection<Polynomial> parts = polynomial.coefficientsIn(parameters).values();
        if (varying.length == 0 || parts.stream().anyMatch(Polynomial::isConstant)) {
            return true;
        }
        boolean holdsPowers = scalars.hasBase()
                && Arrays.stream(varying).anyMatch(each -> polynomial.degree(scalars.powerOf(each)) > 0);
        if (varying.length == 1 && !holdsPowers) {
            Polynomials.integerRoots(polynomial, varying[0])
                    .forEach(root -> region.avoid(
                            Affine.variable(scalars.integers(), varying[0]).plus(-root)));
            return true;
        }
        if (parts.size() > 1) {
            // It vanishes only where each of its coefficients does.
            Polynomial content = Polynomial.gcd(List.copyOf(parts));
            return tryAvoiding(content)
                    && parts.stream()
                            .map(part -> part.divideExactly(content))
                            .sorted(Comparator.comparingInt(Polynomial::size))
                            .anyMatch(this::tryAvoiding);
        }
        Polynomial plain = parts.iterator().next();
        if (varying.length == 1) {
            return dominant(plain);
        }
        return Polynomials.factors(plain).keySet().stream().allMatch(this::irreducible);
    }

    private boolean irreducible(Polynomial factor) {
        if (IntStream.range(scalars.integers(), scalars.size()).anyMatch(each -> factor.degree(each) > 0)) {
            return dominant(factor);
        }
        Optional<Scalars.Argument> linear = scalars.argument(Coefficient.of(factor));
        if (linear.isPresent()) {
            Affine form = linear.get().whole();
            if (form.constant() % form.content() == 0) {
                region.avoid(form);
            }
            return true;
        }
        // An irreducible polynomial of higher degree in one linear form has no rational zero. Its partial derivatives
        // are proportional.
        List<Polynomial> gradient = IntStream.range(0, scalars.integers())
                .mapToObj(each -> derivative(factor, each))
                .filter(each -> !each.isZero())
                .toList();
        return gradient.stream()
                .allMatch(each -> Coefficient.of(each, gradient.get(0)).isNumber());
    }

    private Polynomial derivative(Polynomial polynomial, int variable) {
        List<Polynomial> dense = polynomial.coefficientsIn(variable);
        Polynomial sum = scalars.number(0).numerator();
        for (int power = dense.size() - 1; power > 0; power--) {
            sum = sum.times(scalars.variable(variable).numerator())
                    .plus(dense.get(power).times(scalars.number(power).numerator()));
        }
        return sum;
    }

    /** As a polynomial in q, it is not zero while one of its terms has a higher degree than all others. */
    private boolean dominant(Polynomial polynomial) {
        int[] powers =
                IntStream.range(0, scalars.integers()).map(scalars::powerOf).toArray();
        Map<Affine, Polynomial> leading = new LinkedHashMap<>();
        polynomial.coefficientsIn(powers).forEach((slopes, part) -> {
            int degree = part.degree(scalars.base());
            leading.put(
                    new Affine(slopes, degree),
                    Polynomials.coefficient(part, scalars.base(), degree).numerator());
        });
        Affine top = Collections.max(leading.keySet(), (a, b) -> region.direction(a.minus(b)));
        for (Affine other : leading.keySet()) {
            Affine gap = top.minus(other);
            if (!gap.isConstant()) {
                region.avoid(gap);
            }
        }
        return tryAvoiding(Objects.requireNonNull(leading.get(top)));
    }
}
