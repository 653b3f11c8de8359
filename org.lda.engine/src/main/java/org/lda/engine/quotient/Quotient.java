package org.lda.engine.quotient;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.involutive.InvolutiveBasis;
import org.lda.engine.involutive.Monitor;

/**
 * The residue classes modulo a system, less the standard monomials that are declared to vanish. As in the paper, such a
 * declaration deletes standard monomials and nothing else: it is never shifted or combined with the equations.
 */
public final class Quotient {
    /** A normal form in two parts: the terms that stay, and the terms that a vanishing pattern removed. */
    public record Reduction(LinearPolynomial value, LinearPolynomial dropped) {}

    public static final int MOST_CONES = 1_000_000;

    private final InvolutiveBasis basis;
    private final List<VanishingPattern> patterns;

    public Quotient(InvolutiveBasis basis, List<VanishingPattern> patterns) {
        this.basis = basis;
        this.patterns = List.copyOf(patterns);
    }

    /**
     * The standard monomials that remain, as disjoint cones with ascending apexes. They are finitely many exactly if no
     * cone has a free index.
     *
     * @throws VanishingPattern.NotConesException if a pattern cuts an infinite cone along a diagonal or with a stride
     */
    public List<Cone> masters() {
        return masters(MOST_CONES);
    }

    /** Gives up early, with {@link org.lda.engine.LimitExceededException}, when there are more cones than the limit. */
    public List<Cone> masters(int limit) {
        DifferenceRing ring = basis.system().ring();
        List<Cone> cones = new ArrayList<>();
        for (int function = 0; function < ring.functions().size(); function++) {
            Cone origin = new Cone(new Monomial(function, ring.noShift()), Set.of());
            List<Monomial> leaders = basis.reducedLeadingMonomials().stream()
                    .filter(leader -> leader.function() == origin.apex().function())
                    .toList();
            decompose(origin, 0, leaders, cones, limit);
        }
        // Patterns along axes go first: they may leave only finitely many monomials of a diagonal one.
        for (VanishingPattern pattern : patterns.stream()
                .sorted(Comparator.comparing(Quotient::isSlanted))
                .toList()) {
            cones = cones.stream().flatMap(cone -> subtract(cone, pattern)).toList();
            Cone.checkCount(cones.size(), limit);
        }
        return cones.stream()
                .sorted(Comparator.comparing(Cone::apex, basis.system().ranking()))
                .toList();
    }

    public Reduction reduce(LinearPolynomial expression, Monitor monitor) {
        LinearPolynomial normalForm = basis.normalForm(expression, monitor);
        return new Reduction(normalForm.filter(monomial -> !vanishes(monomial)), normalForm.filter(this::vanishes));
    }

    private boolean vanishes(Monomial monomial) {
        return patterns.stream().anyMatch(pattern -> pattern.matches(monomial));
    }

    /** Janet's decomposition of the complement. The leaders are those that divide the prefix before the index. */
    private static void decompose(Cone prefix, int index, List<Monomial> leaders, List<Cone> cones, int limit) {
        int indices = prefix.apex().shift().size();
        if (leaders.stream().anyMatch(leader -> leader.divides(prefix.apex()))) {
            return;
        }
        if (index == indices) {
            cones.add(prefix);
            Cone.checkCount(cones.size(), limit);
            return;
        }
        int last = leaders.stream()
                .mapToInt(leader -> leader.shift().get(index))
                .max()
                .orElse(0);
        for (int degree = 0; degree <= last; degree++) {
            int reached = degree;
            List<Monomial> active = leaders.stream()
                    .filter(leader -> leader.shift().get(index) <= reached)
                    .toList();
            decompose(prefix.with(index, degree, degree == last), index + 1, active, cones, limit);
        }
    }

    private static boolean isSlanted(VanishingPattern pattern) {
        return pattern.directions().stream().anyMatch(direction -> !VanishingPattern.isAxis(direction));
    }

    private static Stream<Cone> subtract(Cone cone, VanishingPattern pattern) {
        List<Cone> rest = List.of(cone);
        for (Cone part : pattern.within(cone)) {
            rest = rest.stream().flatMap(piece -> piece.minus(part).stream()).toList();
            Cone.checkCount(rest.size(), MOST_CONES);
        }
        return rest.stream();
    }
}
