package org.lda.engine.feynman.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.algebra.generic.Echelon;

/** A linear relation among the integrals around any powers a, without fractions. */
public record Identity(Kind kind, String label, List<Term> terms) {
    public enum Kind {
        INTEGRATION_BY_PARTS,
        LORENTZ_INVARIANCE,
        /** It exists only if the Gram matrix of the external momenta is singular. */
        NULL_VECTOR,
        PARTIAL_FRACTION
    }

    public static final int NONE = -1;

    /**
     * The coefficient times a[raised], times the integral with one power raised and one lowered. With none raised,
     * that factor is absent; the two may also be the same.
     */
    public record Term(int raised, int lowered, Polynomial coefficient) {
        public boolean isUnshifted() {
            return raised == lowered;
        }
    }

    /** The differential ones, and then the partial fractions. */
    public static List<Identity> of(Family family) {
        Denominators basis = Denominators.of(family);
        return Stream.concat(differential(family, basis).stream(), partialFractions(family, basis).stream())
                .toList();
    }

    /**
     * Those of integration by parts, for each loop momentum and each momentum, and then those of the external momenta. They
     * lower no spare denominator.
     */
    public static List<Identity> differential(Family family, Denominators basis) {
        Kinematics kinematics = family.kinematics();
        Variation variation = new Variation(family, basis);
        DifferenceRing ring = family.ring();
        int loops = kinematics.loops().size();
        List<Identity> identities = new ArrayList<>();
        for (int loop = 0; loop < loops; loop++) {
            for (int along = 0; along < kinematics.momenta(); along++) {
                identities.add(of(
                        Kind.INTEGRATION_BY_PARTS,
                        "ibp_" + kinematics.name(loop) + "_" + kinematics.name(along),
                        ring.variable(ring.dimension()).times(ring.number(loop == along ? 1 : 0)),
                        variation.under(Map.of(loop, Map.of(along, ring.number(1))))));
            }
        }
        for (ScalarProduct plane : ScalarProduct.all(loops, kinematics.momenta(), kinematics.momenta())) {
            if (plane.first() != plane.second()) {
                String label = "lorentz_" + kinematics.name(plane.first()) + "_" + kinematics.name(plane.second());
                identities.add(of(
                        Kind.LORENTZ_INVARIANCE, label, ring.number(0), variation.under(rotation(plane, kinematics))));
            }
        }
        for (Map<Integer, Coefficient> vector : nullVectors(kinematics)) {
            String direction = "null_" + kinematics.name(Collections.max(vector.keySet())) + "_";
            for (int moved = loops; moved < kinematics.momenta(); moved++) {
                identities.add(of(
                        Kind.NULL_VECTOR,
                        direction + kinematics.name(moved),
                        ring.number(0),
                        variation.under(Map.of(moved, vector))));
            }
        }
        identities.removeIf(identity -> identity.terms.isEmpty());
        return List.copyOf(identities);
    }

    /** Each spare denominator gives one identity, in their order. The terms are in the order of what they lower. */
    public static List<Identity> partialFractions(Family family, Denominators basis) {
        return basis.spare().stream()
                .map(spare -> {
                    Map<Variation.Step, Coefficient> steps = new LinkedHashMap<>();
                    basis.relation(spare)
                            .forEach((position, factor) -> steps.put(Variation.Step.of(NONE, position), factor));
                    return of(
                            Kind.PARTIAL_FRACTION,
                            "partial_fraction_" + (spare + 1),
                            family.ring().number(0),
                            steps);
                })
                .toList();
    }

    /**
     * Writes the identity for symbolic powers, in a ring that has an index for each denominator and the family's
     * parameters.
     */
    public LinearPolynomial in(DifferenceRing generic, Family family) {
        Map<Monomial, Coefficient> sum = new HashMap<>();
        for (Term term : terms) {
            Coefficient value = Substitution.moved(Coefficient.of(term.coefficient), family.ring(), generic);
            Shift shift = Shift.tabulate(family.size(), i -> (i == term.raised ? 1 : 0) - (i == term.lowered ? 1 : 0));
            sum.merge(
                    new Monomial(0, shift),
                    term.raised == NONE
                            ? value
                            : value.times(generic.variable(generic.indices().get(term.raised))),
                    Coefficient::plus);
        }
        return new LinearPolynomial(sum);
    }

    /**
     * The combinations of external momenta that are orthogonal to all of them. An integral depends on the externals only
     * through their scalar products, so it stays when one of these is added to any; no rotation does that.
     */
    private static List<Map<Integer, Coefficient>> nullVectors(Kinematics kinematics) {
        int all = kinematics.momenta();
        Echelon<Integer, Coefficient> gram =
                new Echelon<>(Comparator.naturalOrder(), RationalFunctions.over(kinematics.ring()));
        List<Map<Integer, Coefficient>> vectors = new ArrayList<>();
        for (int external = kinematics.loops().size(); external < all; external++) {
            // The low columns record how a row was combined.
            Map<Integer, Coefficient> row =
                    new HashMap<>(Map.of(external, kinematics.ring().number(1)));
            for (int other = kinematics.loops().size(); other < all; other++) {
                row.put(all + other, kinematics.products().get(ScalarProduct.of(external, other)));
            }
            NavigableMap<Integer, Coefficient> rest = gram.add(row);
            if (rest.lastKey() < all) {
                vectors.add(rest);
            }
        }
        return vectors;
    }

    /** In the plane of p and q, each external momentum e moves by p*(q.e) - q*(p.e). */
    private static Map<Integer, Map<Integer, Coefficient>> rotation(ScalarProduct plane, Kinematics kinematics) {
        Map<Integer, Map<Integer, Coefficient>> motion = new HashMap<>();
        for (int moved = kinematics.loops().size(); moved < kinematics.momenta(); moved++) {
            Coefficient withFirst = kinematics.product(plane.first(), moved);
            Coefficient withSecond = kinematics.product(plane.second(), moved);
            Map<Integer, Coefficient> rotated = new TreeMap<>();
            rotated.put(plane.first(), withSecond);
            rotated.put(plane.second(), withFirst.negate());
            motion.put(moved, rotated);
        }
        return motion;
    }

    /** The divergence times the integral, plus the steps, is zero. */
    private static Identity of(
            Kind kind, String label, Coefficient divergence, Map<Variation.Step, Coefficient> steps) {
        Map<Variation.Step, Coefficient> sum = new LinkedHashMap<>();
        sum.put(new Variation.Step(NONE, NONE), divergence);
        steps.forEach((step, factor) -> sum.merge(step, factor, Coefficient::plus));
        Coefficient common = Coefficient.of(RationalFunctions.commonDenominator(sum.values()));
        return new Identity(
                kind,
                label,
                sum.entrySet().stream()
                        .filter(term -> !term.getValue().isZero())
                        .map(term -> new Term(
                                term.getKey().raised(),
                                term.getKey().lowered(),
                                term.getValue().times(common).numerator()))
                        .toList());
    }
}
