package org.lda.engine.solving;

import java.util.HashMap;
import java.util.Map;
import org.lda.engine.Internal;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.bases.nonlinear.StandardBasis;
import org.lda.engine.checkpoint.Input;
import org.lda.engine.checkpoint.Key;
import org.lda.engine.checkpoint.Output;
import org.lda.engine.checkpoint.Store;
import org.lda.engine.involutive.Monitor;

/** Standard bases by way of a store. Their budgets count work, not time, so an incomplete one is the same each time too. */
@Internal
public final class StoredStandardBasis {
    private StoredStandardBasis() {}

    public static StandardBasis of(DifferenceSystem system, int bound, Store store, Monitor monitor) {
        return store.findOr(
                Key.of(
                        "nonlinear",
                        out -> StoredBasis.write(out, system.ring(), system.ranking())
                                .integer(bound)
                                .each(system.equations(), equation -> write(out, equation, system))),
                in -> new StandardBasis(system, in.list(() -> read(in)), in.name(StandardBasis.End.class)),
                () -> StandardBasis.of(system, bound, monitor),
                (out, basis) -> out.each(basis.elements(), element -> write(out, element, system))
                        .name(basis.end()));
    }

    /** Sorted, since the order of a product's map changes from process to process. */
    private static void write(Output out, DifferencePolynomial polynomial, DifferenceSystem system) {
        out.each(
                StandardBasis.descending(polynomial, system.ranking()),
                product -> out.each(
                                product.powers().keySet().stream()
                                        .sorted(system.ranking())
                                        .toList(),
                                monomial -> out.monomial(monomial).integer(product.exponent(monomial)))
                        .coefficient(polynomial.coefficient(product)));
    }

    private static DifferencePolynomial read(Input in) {
        Map<DifferencePolynomial.Product, Coefficient> terms = new HashMap<>();
        in.each(() -> {
            Map<Monomial, Integer> powers = new HashMap<>();
            in.each(() -> powers.put(in.monomial(), in.integer()));
            terms.put(new DifferencePolynomial.Product(powers), in.coefficient());
        });
        return new DifferencePolynomial(terms);
    }
}
