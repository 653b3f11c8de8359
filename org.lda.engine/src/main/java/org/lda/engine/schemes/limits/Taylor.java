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
import org.lda.engine.bases.differential.Jets;

/** The expansion of a nonzero difference polynomial as its mesh shrinks. In the parts, shifts count derivatives. */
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

    /** The terms with 0, 1, 2, ... derivatives in all; each derivative brings a step. */
    private final List<DifferencePolynomial> byDerivatives = new ArrayList<>();

    private final Map<List<Object>, DifferencePolynomial> products = new HashMap<>();

    private final Map<Integer, DifferencePolynomial> parts = new HashMap<>();

    /** The last two give the function that each of the ring's tends to, and what the origin adds to each index. */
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
        leastOrder = terms.values().stream().mapToInt(mesh::order).min().orElseThrow();
        int first = leastOrder;
        while (part(first).terms().isEmpty()) {
            first++;
        }
        order = first;
    }

    DifferencePolynomial part(int power) {
        return parts.computeIfAbsent(power, this::collected);
    }

    /** The terms with so many derivatives in all. */
    DifferencePolynomial withDerivatives(int count) {
        while (byDerivatives.size() <= count) {
            int next = byDerivatives.size();
            byDerivatives.add(DifferencePolynomial.sum(terms.entrySet().stream()
                    .map(term ->
                            jets.times(expanded(term.getKey(), next), DifferencePolynomial.constant(term.getValue())))
                    .toList()));
        }
        return byDerivatives.get(count);
    }

    private DifferencePolynomial collected(int power) {
        return DifferencePolynomial.sum(IntStream.rangeClosed(0, power - leastOrder)
                .mapToObj(count -> withDerivatives(count).mapCoefficients(coefficient -> mesh.part(coefficient, power)))
                .toList());
    }

    /** The terms of a product's series with so many derivatives. */
    private DifferencePolynomial expanded(DifferencePolynomial.Product product, int derivatives) {
        if (product.powers().isEmpty()) {
            return DifferencePolynomial.constant(mesh.ring().number(derivatives == 0 ? 1 : 0));
        }
        DifferencePolynomial known = products.get(List.of(product, derivatives));
        if (known == null) {
            Monomial factor = Collections.max(product.powers().keySet(), CanonicalOrder.MONOMIALS);
            DifferencePolynomial.Product rest = product.with(factor, product.exponent(factor) - 1);
            known = DifferencePolynomial.sum(IntStream.rangeClosed(
                            rest.powers().isEmpty() ? derivatives : 0, derivatives)
                    .mapToObj(own -> jets.times(
                            expanded(factor, 0, own, mesh.ring().noShift()), expanded(rest, derivatives - own)))
                    .toList());
            products.put(List.of(product, derivatives), known);
        }
        return known;
    }

    /** Those of one monomial, with the derivatives along the earlier indices chosen. */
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
                    .times(mesh.ring().number(own + 1L).inverse());
        }
        return DifferencePolynomial.sum(parts);
    }
}
