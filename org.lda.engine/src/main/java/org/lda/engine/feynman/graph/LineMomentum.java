package org.lda.engine.feynman.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.Kinematics;
import org.lda.engine.feynman.family.ScalarProduct;

/** A propagator as a multiple of q^2 - m^2. The loop momenta in q have integer factors without a common one. */
@SuppressWarnings("ArrayRecordComponent") // It only carries its array, and is never compared.
record LineMomentum(int line, int[] loops, List<Coefficient> externals, Coefficient massSquared) {
    private static final int MOST_BITS = 5;

    /** Empty if it is of another form, as a linear one is. */
    static Optional<LineMomentum> of(Family family, int line) {
        Kinematics kinematics = family.kinematics();
        int loops = kinematics.loops().size();
        Coefficient zero = family.ring().number(0);
        Map<ScalarProduct, Coefficient> propagator = family.denominators().get(line);
        int lead = IntStream.range(0, loops)
                .filter(loop -> propagator.containsKey(ScalarProduct.of(loop, loop)))
                .findFirst()
                .orElse(-1);
        if (lead < 0) {
            return Optional.empty();
        }
        Coefficient inverse =
                propagator.getOrDefault(ScalarProduct.of(lead, lead), zero).inverse();
        List<Coefficient> monic = IntStream.range(0, kinematics.momenta())
                .mapToObj(other -> propagator
                        .getOrDefault(ScalarProduct.of(lead, other), zero)
                        .times(inverse)
                        .dividedBy(family.ring().number(other == lead ? 1 : 2)))
                .toList();
        Map<ScalarProduct, Coefficient> rest = square(monic, 0);
        propagator.forEach(
                (product, factor) -> rest.merge(product, factor.times(inverse).negate(), Coefficient::plus));
        Map<ScalarProduct, Coefficient> mass = kinematics.evaluated(rest);
        Coefficient scale = Coefficient.of(RationalFunctions.commonDenominator(monic.subList(0, loops)));
        List<Coefficient> parts = monic.stream().map(scale::times).toList();
        if (!Set.of(ScalarProduct.ONE).containsAll(mass.keySet())
                || !parts.stream()
                        .limit(loops)
                        .map(Coefficient::numerator)
                        .allMatch(part ->
                                part.isConstant() && part.leadingCoefficient().bitLength() <= MOST_BITS)) {
            return Optional.empty();
        }
        return Optional.of(new LineMomentum(
                line,
                parts.stream()
                        .limit(loops)
                        .mapToInt(part -> part.numerator().leadingCoefficient().intValue())
                        .toArray(),
                parts.subList(loops, parts.size()),
                mass.getOrDefault(ScalarProduct.ONE, zero).times(scale).times(scale)));
    }

    /** The square of a combination of the momenta from one position on. */
    static Map<ScalarProduct, Coefficient> square(List<Coefficient> parts, int first) {
        Map<ScalarProduct, Coefficient> square = new HashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            for (int j = 0; j < parts.size(); j++) {
                square.merge(
                        ScalarProduct.of(first + i, first + j), parts.get(i).times(parts.get(j)), Coefficient::plus);
            }
        }
        return square;
    }

    /** The loop momenta as one number, which is zero for a sum of lines just if they cancel. */
    long packed() {
        return Arrays.stream(loops).asLongStream().reduce(0, (higher, factor) -> (higher << (2 * MOST_BITS)) + factor);
    }
}
