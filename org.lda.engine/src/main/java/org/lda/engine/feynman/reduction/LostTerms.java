package org.lda.engine.feynman.reduction;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.modular.trace.Trace;

/**
 * Terms that a point or a truncation removes from a table's coefficients, although their masters may have a pole there.
 * A zero times a pole is finite, so such a row need not equal its integral.
 *
 * @param rows those that have lost a term, ascending
 * @param masters those whose coefficients have, in the order of their first loss
 */
public record LostTerms(Cause cause, List<Integer> rows, List<Monomial> masters) {
    public enum Cause {
        /** The dimension is a number at which integrals can diverge, and the coefficient depends on it. */
        DIMENSION,
        /** The series of the coefficient goes on beyond its order. */
        TRUNCATION,
        /** The values of the scales make the coefficient zero. */
        SCALES
    }

    /** One for each cause that applies. */
    public static List<LostTerms> of(TableProbe probe, FamilySet families) {
        RandomPoints random = new RandomPoints(families.seed());
        return probe.specialised
                .map(trace -> Unlucky.retrying(() -> find(probe, trace, families, random)))
                .orElse(List.of());
    }

    private static List<LostTerms> find(
            TableProbe probe, SpecialisedTrace trace, FamilySet families, RandomPoints random) {
        Specialisation point = trace.point();
        int dimension = families.ring().dimension();
        int functions = probe.generic.functions();
        Sample sample = Sample.draw(random, point.variables());
        long[] whole = trace.whole().valuesAt(sample.field(), sample.point(), functions);
        BitSet byDimension = mayBePole(point.values().get(dimension), families)
                ? dependOnDimension(probe.generic, dimension, random)
                : new BitSet();
        BitSet byTruncation = new BitSet();
        if (point.expansion().isPresent() && !isAroundRegularDimension(point, families)) {
            byTruncation = differing(whole, trace.valuesAt(sample.field(), sample.point(), functions));
        }
        BitSet byScales = new BitSet();
        if (families.scales().stream().anyMatch(point::changes)) {
            IntStream.range(0, functions)
                    .filter(function -> whole[function] == 0 && !byDimension.get(function))
                    .forEach(byScales::set);
        }
        return Stream.of(
                        at(Cause.DIMENSION, byDimension, probe),
                        at(Cause.TRUNCATION, byTruncation, probe),
                        at(Cause.SCALES, byScales, probe))
                .filter(lost -> !lost.rows.isEmpty())
                .toList();
    }

    /**
     * A divergent region of the loop momenta scales with a power j*d plus an integer. Each loop adds at most 2 to j, so
     * a pole lies at a fraction with at most that denominator.
     */
    private static boolean mayBePole(Coefficient dimension, FamilySet families) {
        return dimension.isNumber()
                && families.members().stream()
                        .anyMatch(family -> dimension
                                        .denominator()
                                        .leadingCoefficient()
                                        .compareTo(BigInteger.valueOf(
                                                2L * family.kinematics().loops().size()))
                                <= 0);
    }

    /** Whether the series moves the dimension alone, around a value at which no integral has a pole. */
    private static boolean isAroundRegularDimension(Specialisation point, FamilySet families) {
        int variable = point.expansion().orElseThrow().variable();
        List<Coefficient> values = point.values();
        if (families.scales().stream().map(values::get).anyMatch(value -> value.dependsOn(variable))) {
            return false;
        }
        List<Coefficient> lowest = new Specialisation.Expansion(variable, 0)
                .terms(values.get(families.ring().dimension()));
        return lowest.size() == 1 && !lowest.get(0).dependsOn(variable) && !mayBePole(lowest.get(0), families);
    }

    private static BitSet dependOnDimension(Trace generic, int dimension, RandomPoints random) {
        Sample sample = Sample.draw(random, generic.variables());
        long[] moved = sample.point().clone();
        moved[dimension] = random.nextElement(sample.field());
        return differing(generic.valuesAt(sample.field(), sample.point()), generic.valuesAt(sample.field(), moved));
    }

    private static BitSet differing(long[] first, long[] second) {
        BitSet positions = new BitSet();
        IntStream.range(0, first.length).filter(i -> first[i] != second[i]).forEach(positions::set);
        return positions;
    }

    private static LostTerms at(Cause cause, BitSet functions, TableProbe probe) {
        Set<Integer> rows = new LinkedHashSet<>();
        Set<Monomial> masters = new LinkedHashSet<>();
        for (int row = 0, function = 0; row < probe.masters.size(); row++) {
            for (Monomial master : probe.masters(row)) {
                if (functions.get(function++)) {
                    rows.add(row);
                    masters.add(master);
                }
            }
        }
        return new LostTerms(cause, List.copyOf(rows), List.copyOf(masters));
    }
}
