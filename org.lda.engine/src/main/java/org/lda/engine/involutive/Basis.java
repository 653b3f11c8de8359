package org.lda.engine.involutive;

import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;

/** A completed system. Its leading monomials are at hand; elements and normal forms are computed on request. */
public interface Basis {
    /** If not exact, they were reconstructed from prime fields and confirmed at a fresh point modulo a fresh prime. */
    record Computed(List<LinearPolynomial> polynomials, boolean isExact) {}

    LinearSystem system();

    /** Those of the reduced Gröbner basis. */
    Leaders leaders();

    Statistics statistics();

    /** Whether the leading monomials are proved, as opposed to confirmed at random points. */
    boolean isExact();

    /**
     * For each expression, the one combination of standard monomials that equals it modulo the system; it is not
     * rescaled. An expression must not step against the ring's direction.
     */
    Computed normalForms(List<LinearPolynomial> expressions, Monitor monitor);

    /** The monic elements with reduced tails that have these leading monomials. */
    default List<LinearPolynomial> elements(Leaders leaders, Monitor monitor) {
        List<LinearPolynomial> heads = leaders.monomials().stream()
                .map(leader -> LinearPolynomial.term(system().ring().number(1), leader))
                .toList();
        List<LinearPolynomial> tails = normalForms(heads, monitor).polynomials();
        return IntStream.range(0, heads.size())
                .mapToObj(i -> heads.get(i).minus(tails.get(i)))
                .toList();
    }

    /** The reduced Gröbner basis, ascending. */
    default List<LinearPolynomial> reducedBasis() {
        return elements(leaders(), Monitor.NONE);
    }

    /** The minimal Janet or Janet-like basis, ascending. */
    default List<LinearPolynomial> minimalBasis(Division division) {
        return elements(leaders().completed(division), Monitor.NONE);
    }

    default LinearPolynomial normalForm(LinearPolynomial expression) {
        return normalForms(List.of(expression), Monitor.NONE).polynomials().get(0);
    }
}
