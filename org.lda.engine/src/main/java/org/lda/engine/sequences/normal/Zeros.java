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
import org.lda.engine.sequences.terms.Affine;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.SequenceException;

/** Keeps a region clear of the integer zeros of polynomials. Parameters are generic. */
final class Zeros {
    private final Scalars scalars;
    private final Region region;
private final Meter meter;
    private final Map<Polynomial, Region.Conditional<Boolean>> known = new HashMap<>();

    Zeros(Scalars scalars, Region region, Meter meter) {
this.meter = meter;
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
                .allMatch(factor -> factor.isConstant() || region.cached(known, factor, () -> avoidExpanded(factor)));
    }

    private boolean avoidExpanded(Polynomial polynomial) {
        int[] varying = IntStream.range(0, scalars.integers())
                .filter(each -> scalars.varies(polynomial, each))
                .toArray();
        Collection<Polynomial> parts = polynomial.coefficientsIn(scalars.plainParameters()).values();
        if (varying.length == 0 || parts.stream().anyMatch(Polynomial::isConstant)) {
            return true;
        }
        boolean holdsPowers = scalars.hasBase()
                && Arrays.stream(varying).anyMatch(each -> polynomial.degree(scalars.powerOf(each)) > 0);
        if (varying.length == 1 && !holdsPowers) {
            Roots.integer(polynomial, varying[0], meter)
                    .forEach(root -> region.avoid(
                            Affine.variable(scalars.integers(), varying[0]).plus(-Affine.checked(root))));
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
            return avoidByDominantTerm(plain);
        }
        meter.checkCancelled();
return Factorization.complete(plain, meter).bases().stream().allMatch(this::avoidIrreducible);
    }

    private boolean avoidIrreducible(Polynomial factor) {
        if (IntStream.range(scalars.integers(), scalars.size()).anyMatch(each -> factor.degree(each) > 0)) {
            return avoidByDominantTerm(factor);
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
                .mapToObj(factor::derivative)
                .filter(each -> !each.isZero())
                .toList();
        return gradient.stream()
                .allMatch(each -> Coefficient.of(each, gradient.get(0)).isNumber());
    }

    

    /** As a polynomial in q, it is not zero while one of its terms has a higher degree than all others. */
    private boolean avoidByDominantTerm(Polynomial polynomial) {
        Map<Affine, Polynomial> leading = new LinkedHashMap<>();
        polynomial.coefficientsIn(scalars.powers()).forEach((slopes, part) -> {
            int degree = part.degree(scalars.base());
            leading.put(
                    new Affine(slopes, degree),
                    new SparseUnivariate(part, scalars.base()).leading().numerator());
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
