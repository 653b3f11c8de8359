package org.lda.engine.schemes.limits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.CanonicalOrder;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.generic.Series;
import org.lda.engine.bases.differential.Jets;

/**
 * The Taylor series of a nonzero difference polynomial as its mesh shrinks. In the series, the shift of a monomial
 * counts derivatives. The terms are first collected by their number of derivatives, and then by their order in the
 * steps, which differs from that because the coefficients hold steps too.
 */
final class Taylor {
    private static final int HIGHEST_DEGREE = 1_000;

    /** The power of the shrinking factor in the first part that is not zero. */
    final int order;

    private final Mesh mesh;
    private final Jets jets;
    private final IntUnaryOperator smooth;
    private final IntFunction<BigFraction> origin;
    private final Map<DifferencePolynomial.Product, Coefficient> terms = new LinkedHashMap<>();
    private final int leastOrder;

    /** The terms with 0, 1, 2, ... derivatives in all. Each derivative brings one step as a factor. */
    private final Series<DifferencePolynomial> byDerivatives;

    private final Map<DifferencePolynomial.Product, Series<DifferencePolynomial>> products = new HashMap<>();

    private final Map<Integer, DifferencePolynomial> parts = new HashMap<>();

    /**
     * Expands a polynomial as far as its first part that is not zero.
     *
     * @param smooth gives the function to which each of the ring's functions tends
     * @param origin gives the point of the expansion, as what it adds to each index
     */
    Taylor(
            DifferencePolynomial polynomial,
            Mesh mesh,
            Jets jets,
            IntUnaryOperator smooth,
            IntFunction<BigFraction> origin) {
        this.origin = origin;
        if (polynomial.degree() > HIGHEST_DEGREE) {
            throw new LimitExceededException("A Taylor series is beyond the limit of degree " + HIGHEST_DEGREE + ".");
        }
        this.mesh = mesh;
        this.jets = jets;
        this.smooth = smooth;
        CanonicalOrder.products(polynomial)
                .forEach(product -> terms.put(product, mesh.inCoordinates(polynomial.coefficient(product))));
        byDerivatives = Series.of(
                jets,
                count -> jets.sum(terms.entrySet().stream()
                        .map(term -> jets.times(
                                series(term.getKey()).coefficient(count),
                                DifferencePolynomial.constant(term.getValue())))
                        .toList()));
        leastOrder = terms.values().stream().mapToInt(mesh::order).min().orElseThrow();
        int first = leastOrder;
        while (part(first).isZero()) {
            first++;
        }
        order = first;
    }

    DifferencePolynomial part(int power) {
        return parts.computeIfAbsent(power, this::collected);
    }

    /** Returns the terms that have the given number of derivatives in all. */
    DifferencePolynomial withDerivatives(int count) {
        return byDerivatives.coefficient(count);
    }

    private DifferencePolynomial collected(int power) {
        return DifferencePolynomial.sum(IntStream.rangeClosed(0, power - leastOrder)
                .mapToObj(count -> withDerivatives(count).mapCoefficients(coefficient -> mesh.part(coefficient, power)))
                .toList());
    }

    /** Returns the series of a product by the number of derivatives. Products that share factors share their series. */
    private Series<DifferencePolynomial> series(DifferencePolynomial.Product product) {
        if (product.powers().isEmpty()) {
            return Series.constant(jets, jets.one());
        }
        Series<DifferencePolynomial> known = products.get(product);
        if (known == null) {
            Monomial factor = Collections.max(product.powers().keySet(), CanonicalOrder.MONOMIALS);
            known = Series.of(
                            jets,
                            count -> expanded(factor, 0, count, mesh.ring().noShift()))
                    .times(series(product.with(factor, product.exponent(factor) - 1)));
            products.put(product, known);
        }
        return known;
    }

    /**
     * Returns the terms of one monomial's series that have the chosen derivatives along the earlier indices, and spread
     * those that are left over this index and the later ones.
     */
    private DifferencePolynomial expanded(Monomial monomial, int index, int left, Shift chosen) {
        if (index == chosen.size()) {
            return DifferencePolynomial.term(
                    mesh.ring().number(left == 0 ? 1 : 0),
                    new Monomial(smooth.applyAsInt(monomial.function()), chosen));
        }
        List<DifferencePolynomial> parts = new ArrayList<>();
        Coefficient weight = mesh.ring().number(1);
        GridFunction function = GridFunction.of(mesh.ring(), monomial.function());
        Coefficient position = function.dependsOn(index)
                ? RationalFunctions.over(mesh.ring())
                        .of(function.position(monomial.shift(), index).subtract(origin.apply(index)))
                : mesh.ring().number(0);
        for (int own = 0; own <= left && !weight.isZero(); own++) {
            if (own == left || index + 1 < chosen.size()) {
                parts.add(expanded(monomial, index + 1, left - own, chosen.with(index, own))
                        .times(weight));
            }
            weight = weight.times(mesh.steps().get(index))
                    .times(position)
                    .dividedBy(mesh.ring().number(own + 1L));
        }
        return DifferencePolynomial.sum(parts);
    }
}
