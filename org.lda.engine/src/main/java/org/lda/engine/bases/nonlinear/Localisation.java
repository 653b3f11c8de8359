package org.lda.engine.bases.nonlinear;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Role;
import org.lda.engine.algebra.Shift;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.factoring.FunctionFactors;

/**
 * A system whose denominators have been cleared, with what it takes to be nonzero at every point.
 *
 * @param divisors all that its text divides by
 */
public record Localisation(DifferenceSystem system, List<DifferencePolynomial> divisors) {
    /** No name that a user can declare starts so. */
    private static final String RECIPROCAL = "1/#";

    /** The irreducible factors of some polynomials, one of all the shifts of each. */
    public static List<DifferencePolynomial> factors(List<DifferencePolynomial> polynomials, DifferenceRing ring) {
        return FunctionFactors.of(polynomials).stream()
                .map(factor -> atCorner(factor, ring))
                .distinct()
                .toList();
    }

    public static boolean holdsReciprocal(DifferencePolynomial polynomial, DifferenceRing ring) {
        return polynomial.monomials().stream()
                .anyMatch(
                        monomial -> ring.roleOfFunction(monomial.function()).equals(Optional.of(Role.Kind.RECIPROCAL)));
    }

    /**
     * With a further function for the reciprocal of each factor. These rank highest, so the elements of a basis that hold
     * none are a basis of the saturation.
     */
    public DifferenceSystem withReciprocals() {
        if (divisors.isEmpty()) {
            return system;
        }
        DifferenceRing ring = system.ring();
        List<String> functions = new ArrayList<>(ring.functions());
        Map<String, Role> roles = new LinkedHashMap<>();
        List<DifferencePolynomial> equations = new ArrayList<>(system.equations());
        for (DifferencePolynomial factor : factors(divisors, ring)) {
            equations.add(factor.times(
                            DifferencePolynomial.term(ring.number(1), new Monomial(functions.size(), ring.noShift())))
                    .minus(DifferencePolynomial.constant(ring.number(1))));
            String name = RECIPROCAL + functions.size();
            functions.add(name);
            roles.put(name, Role.Kind.RECIPROCAL);
        }
        List<List<Integer>> blocks = new ArrayList<>(system.ranking().functionBlocks());
        blocks.add(
                0,
                IntStream.range(ring.functions().size(), functions.size())
                        .boxed()
                        .toList());
        return new DifferenceSystem(
                ring.withFunctions(functions).withRoles(roles),
                new Ranking(blocks, system.ranking().indexBlocks()).directed(ring.direction()),
                equations);
    }

    private static DifferencePolynomial atCorner(DifferencePolynomial factor, DifferenceRing ring) {
        int sign = ring.direction() == Direction.BACKWARD ? -1 : 1;
        Shift back = Shift.tabulate(
                ring.indices().size(),
                index -> -sign
                        * factor.monomials().stream()
                                .filter(monomial -> GridFunction.of(ring, monomial.function())
                                        .dependsOn(index))
                                .mapToInt(monomial -> sign * monomial.shift().get(index))
                                .min()
                                .orElse(0));
        return GridFunction.normalised(factor.shifted(back), ring);
    }
}
