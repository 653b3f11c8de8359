package org.lda.engine.involutive;

import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;

/**
 * A system whose completion is done. Its leading monomials are known; elements and normal forms are computed on
 * request.
 */
public interface Basis {
    /**
     * Computed polynomials. If they are not exact, they were reconstructed from prime fields and confirmed at a fresh
     * point modulo a fresh prime.
     */
    record Computed(List<LinearPolynomial> polynomials, boolean isExact) {}

    LinearSystem system();

    /** Returns the leading monomials of the reduced Gröbner basis. */
    Leaders leaders();

    Statistics statistics();

    /** Tells whether the leading monomials are proved, and not only confirmed at random points. */
    boolean isExact();

    /**
     * Returns, for each expression, the one combination of standard monomials that equals it modulo the system. It is
     * not rescaled. An expression must not step against the ring's direction.
     */
    Computed normalForms(List<LinearPolynomial> expressions, Monitor monitor);

    /** Returns the basis elements with these leading monomials. They are monic, and their tails are reduced. */
    default List<LinearPolynomial> elements(Leaders leaders, Monitor monitor) {
        List<LinearPolynomial> heads = leaders.monomials().stream()
                .map(leader -> LinearPolynomial.term(system().ring().number(1), leader))
                .toList();
        List<LinearPolynomial> tails = normalForms(heads, monitor).polynomials();
        return IntStream.range(0, heads.size())
                .mapToObj(i -> heads.get(i).minus(tails.get(i)))
                .toList();
    }

    /** Returns the reduced Gröbner basis, in ascending order. */
    default List<LinearPolynomial> reducedBasis() {
        return elements(leaders(), Monitor.NONE);
    }

    /** Returns the minimal Janet or Janet-like basis, in ascending order. */
    default List<LinearPolynomial> minimalBasis(Division division) {
        return elements(leaders().completed(division), Monitor.NONE);
    }

    default LinearPolynomial normalForm(LinearPolynomial expression) {
        return normalForms(List.of(expression), Monitor.NONE).polynomials().get(0);
    }
}
