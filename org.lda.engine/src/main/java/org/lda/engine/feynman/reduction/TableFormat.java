package org.lda.engine.feynman.reduction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.checkpoint.Input;
import org.lda.engine.checkpoint.Output;
import org.lda.engine.factoring.FactoredCoefficient;
import org.lda.engine.factoring.FactoredSum;
import org.lda.engine.factoring.SparsePolynomial;

/** A table in a store. What its coefficients share is written once, and shared again when it is read. */
final class TableFormat {
    @SuppressWarnings("ArrayRecordComponent") // It only carries its array, and is never compared.
    private record Prefactor(List<Polynomial> factors, int[] exponents) {}

    private record Factors(List<Polynomial> all) {}

    private static final int EXPANDED = 0;
    private static final int SERIES = 1;
    private static final int FACTORED = 2;

    private TableFormat() {}

    static void write(Output out, Table table) {
        if (table instanceof Table.Factored factored) {
            out.integer(FACTORED)
                    .each(
                            factored.sums(),
                            sum -> out.each(sum.monomials(), out::monomial)
                                    .each(sum.coefficients(), coefficient -> write(out, coefficient)));
        } else if (table instanceof Table.Series series) {
            out.integer(SERIES)
                    .each(
                            series.sums(),
                            sum -> out.each(
                                    sum.entrySet(),
                                    term -> out.monomial(term.getKey()).each(term.getValue(), out::coefficient)));
        } else {
            out.integer(EXPANDED).each(table.polynomials(), out::linear);
        }
    }

    static Table read(Input in) {
        return switch (in.integer()) {
            case FACTORED ->
                new Table.Factored(
                        in.list(() -> new FactoredSum(in.list(in::monomial), in.list(() -> coefficient(in)))));
            case SERIES ->
                new Table.Series(in.list(() -> {
                    Map<Monomial, List<Coefficient>> terms = new HashMap<>();
                    in.each(() -> terms.put(in.monomial(), in.list(in::coefficient)));
                    return terms;
                }));
            default -> new Table.Expanded(in.list(in::linear));
        };
    }

    private static void write(Output out, FactoredCoefficient coefficient) {
        out.once(
                        coefficient.exponents(),
                        exponents -> out.once(
                                        new Factors(coefficient.factors()),
                                        factors -> out.each(factors.all, out::polynomial))
                                .integers(exponents))
                .number(coefficient.numerator())
                .number(coefficient.denominator())
                .once(coefficient.rest(), rest -> {
                    out.once(rest.sharedExponents(), shared -> out.each(Arrays.asList(shared), out::integers));
                    rest.ownParts().forEach(out::integers);
                });
    }

    private static FactoredCoefficient coefficient(Input in) {
        Prefactor prefactor = in.once(
                Prefactor.class,
                () -> new Prefactor(
                        in.once(Factors.class, () -> new Factors(in.list(in::polynomial))).all, in.integers()));
        return new FactoredCoefficient(
                in.number(),
                in.number(),
                prefactor.factors,
                prefactor.exponents,
                in.once(
                        SparsePolynomial.class,
                        () -> new SparsePolynomial(
                                in.once(
                                        int[][].class,
                                        () -> in.list(in::integers).toArray(int[][]::new)),
                                in.integers(),
                                in.integers(),
                                in.integers())));
    }
}
