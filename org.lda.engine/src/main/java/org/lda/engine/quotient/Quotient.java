package org.lda.engine.quotient;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lda.engine.Ordered;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Monitor;

/**
 * The residue classes modulo a system, in terms of masters. The masters are the standard monomials, after preferred
 * monomials have replaced some of them and those declared to vanish are removed. As in Gerdt and Robertz,
 * <i>Computation of Difference Gröbner Bases</i>, such a declaration deletes masters and nothing else: it is never
 * shifted or combined with the equations.
 */
public final class Quotient {
    /** A normal form in two parts: the terms that stay, and the terms that a vanishing pattern removed. */
    public record Reduction(LinearPolynomial value, LinearPolynomial dropped) {}

    /** The preferred monomials cannot all be masters. */
    public static final class DependentException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient LinearPolynomial relation;

        DependentException(LinearPolynomial relation) {
            super("The preferred monomials are linearly dependent.");
            this.relation = relation;
        }

        /** Returns a combination of the preferred monomials that is zero modulo the system. */
        public LinearPolynomial relation() {
            return relation;
        }
    }

    public static final int MOST_CONES = 1_000_000;

    private final Basis basis;
    private final int unknowns;
    private final List<VanishingPattern> patterns;
    private final Preference preference;

    public Quotient(Basis basis, List<VanishingPattern> patterns) {
        this(basis, patterns, List.of(), Monitor.NONE);
    }

    /** Throws {@link DependentException} if the preferred monomials are dependent modulo the system. */
    public Quotient(Basis basis, List<VanishingPattern> patterns, List<Monomial> preferred, Monitor monitor) {
        this(basis, basis.system().ring().functions().size(), patterns, preferred, monitor);
    }

    /** Only the first {@code unknowns} functions of the ring have masters. The others are given right-hand sides. */
    public Quotient(
            Basis basis, int unknowns, List<VanishingPattern> patterns, List<Monomial> preferred, Monitor monitor) {
        this.basis = basis;
        this.unknowns = unknowns;

        // Patterns along axes are removed first. They may leave a diagonal pattern only finitely many monomials to
        // remove.
        this.patterns = patterns.stream()
                .flatMap(pattern -> pattern.runningIn(basis.system().ring().direction()).stream())
                .sorted(Comparator.comparing(VanishingPattern::isDiagonalOrStrided))
                .toList();
        this.preference = new Preference(
                basis, preferred, monomial -> monomial.function() >= unknowns || vanishes(monomial), monitor);
    }

    /**
     * Returns the masters, as disjoint cones with ascending apexes. They are finitely many exactly if no cone has a
     * free index.
     *
     * @throws VanishingPattern.NotConesException if a pattern cuts an infinite cone along a diagonal or with a stride
     */
    public List<Cone> masters() {
        return masters(MOST_CONES);
    }

    /** Gives up early, with {@link org.lda.engine.LimitExceededException}, when there are more cones than the limit. */
    public List<Cone> masters(int limit) {
        DifferenceRing ring = basis.system().ring();
        List<Cone> encoded = Complement.of(
                basis.leaders().encoded(),
                unknowns,
                ring.direction().encode(ring.noShift()).size(),
                limit);
        List<Cone> cones = Stream.concat(
                        encoded.stream().map(cone -> cone.decoded(ring.direction())),
                        preference.added().stream().map(Cone::point))
                .toList();
        List<VanishingPattern> removals = new ArrayList<>(patterns);
        preference.replaced().stream()
                .sorted(basis.system().ranking())
                .forEach(monomial -> removals.add(new VanishingPattern(monomial, List.of())));
        for (VanishingPattern pattern : removals) {
            cones = cones.stream().flatMap(cone -> subtract(cone, pattern)).toList();
            Cone.checkCount(cones.size(), limit);
        }
        return cones.stream()
                .sorted(Comparator.comparing(Cone::apex, basis.system().ranking()))
                .toList();
    }

    /** Returns the standard monomials that preferred ones have replaced. */
    public Set<Monomial> replaced() {
        return Ordered.copyOf(preference.replaced());
    }

    public List<Reduction> reduce(List<LinearPolynomial> expressions, Monitor monitor) {
        return basis.normalForms(expressions, monitor).polynomials().stream()
                .map(this::inMasters)
                .toList();
    }

    /** Rewrites a combination of standard monomials in the masters, and splits off the terms that vanish. */
    public Reduction inMasters(LinearPolynomial normalForm) {
        LinearPolynomial form = preference.rewrite(normalForm);
        return new Reduction(form.filter(monomial -> !vanishes(monomial)), form.filter(this::vanishes));
    }

    /**
     * Tells whether a pattern matches the monomial. That has an effect only if the monomial would otherwise be a
     * master.
     */
    public boolean vanishes(Monomial monomial) {
        return patterns.stream().anyMatch(pattern -> pattern.matches(monomial));
    }

    /**
     * Removes a pattern from a cone. Both are mirrored so that the cone opens forward, and the pieces are mirrored
     * back.
     */
    private static Stream<Cone> subtract(Cone cone, VanishingPattern pattern) {
        Cone forward = cone.mirrored(cone.backward());
        List<Cone> rest = List.of(forward);
        for (Cone part : pattern.mirrored(cone.backward()).within(forward)) {
            rest = rest.stream().flatMap(piece -> piece.minus(part).stream()).toList();
            Cone.checkCount(rest.size(), MOST_CONES);
        }
        return rest.stream().map(piece -> piece.mirrored(cone.backward()));
    }
}
