package org.lda.engine.bases.affine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Role;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Leaders;

/**
 * The constant 1 as a further function, ranked lowest, which no shift changes. With it an equation such as f(n+1) =
 * f(n) + n is homogeneous, and the linear methods apply.
 */
public final class Unit {
    /** The name under which a ring lists the unit. No user can declare it, and stored bases have it in their keys. */
    private static final String NAME = "1";

    private Unit() {}

    public static DifferenceRing adjoin(DifferenceRing ring) {
        return withFunctions(ring, List.of(NAME)).withRole(NAME, Role.Kind.UNIT);
    }

    public static DifferenceRing without(DifferenceRing ring) {
        return ring.withFunctions(
                ring.functions().stream().filter(name -> !name.equals(NAME)).toList());
    }

    static DifferenceRing withFunctions(DifferenceRing ring, List<String> further) {
        return ring.withFunctions(
                Stream.concat(ring.functions().stream(), further.stream()).toList());
    }

    public static boolean is(Monomial monomial, DifferenceRing ring) {
        return ring.roles().get(ring.functions().get(monomial.function())) == Role.Kind.UNIT;
    }

    /** The terms of degree at most 1, in a ring that has the unit if one of them has degree 0. */
    public static LinearPolynomial linear(DifferencePolynomial polynomial, DifferenceRing ring) {
        Coefficient constant = polynomial.terms().get(DifferencePolynomial.Product.ONE);
        return constant == null
                ? polynomial.linearPart()
                : polynomial
                        .linearPart()
                        .plus(LinearPolynomial.term(
                                constant, new Monomial(ring.functions().indexOf(NAME), ring.noShift())));
    }

    /** The inverse of {@link #linear}. */
    public static DifferencePolynomial polynomial(LinearPolynomial linear, DifferenceRing ring) {
        Map<DifferencePolynomial.Product, Coefficient> terms = new HashMap<>();
        linear.terms()
                .forEach((monomial, coefficient) -> terms.merge(
                        is(monomial, ring)
                                ? DifferencePolynomial.Product.ONE
                                : DifferencePolynomial.Product.of(monomial),
                        coefficient,
                        Coefficient::plus));
        return new DifferencePolynomial(terms);
    }

    /** Whether the system implies 1 = 0. */
    public static boolean vanishesIn(Basis basis) {
        DifferenceRing ring = basis.system().ring();
        return ring.roles().containsValue(Role.Kind.UNIT)
                && !basis.leaders()
                        .isStandard(ring.monomial(NAME, new int[ring.indices().size()]));
    }

    /** Drops the leaders that only say that the unit is constant, or that a source is constant along an index. */
    public static Leaders proper(Leaders leaders, DifferenceRing ring) {
        return leaders.only(leader ->
                !is(leader, ring) && !GridFunction.isIdle(leaders.direction().decode(leader), ring));
    }

    /** Converts a linear differential polynomial back, and drops the derivatives of the unit, which are zero. */
    public static DifferencePolynomial fromDifferential(LinearPolynomial linear, DifferenceRing ring) {
        return polynomial(
                linear.filter(
                        monomial -> !is(monomial, ring) || monomial.shift().isNone()),
                ring);
    }

    static List<LinearPolynomial> constancy(DifferenceRing ring) {
        Monomial unit = new Monomial(ring.functions().indexOf(NAME), ring.noShift());
        return IntStream.range(0, ring.indices().size())
                .mapToObj(index -> LinearPolynomial.term(
                                ring.number(1), unit.shifted(ring.noShift().with(index, 1)))
                        .minus(LinearPolynomial.term(ring.number(1), unit)))
                .toList();
    }
}
