package org.lda.engine.feynman.reduction;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.bases.modular.CriticalPoints;
import org.lda.engine.checkpoint.Input;
import org.lda.engine.checkpoint.Output;
import org.lda.engine.feynman.family.BaikovPolynomial;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.sectors.Sectors;

/**
 * A sector's masters on its maximal cut, before symmetries, beside a count that uses no identity: that of the critical
 * points of its graph polynomial or of its Baikov polynomial. See Lee and Pomeransky, "Critical points and number of master
 * integrals". The masters span the sector, so they can only be too many.
 *
 * @param criticalPoints empty if they are not isolated, or take too long to count
 */
public record SectorCount(int sector, int masters, OptionalInt criticalPoints) {
    /** So many reduction steps take some tenths of a second. */
    private static final long MOST_STEPS = 200_000;

    private static final int PARAMETER_BITS = 40;
    /** A Gram determinant of more takes longer than the count is worth. */
    private static final int MOST_MOMENTA = 7;

    public boolean isConfirmed() {
        return criticalPoints.equals(OptionalInt.of(masters));
    }

    public boolean isContradicted() {
        return criticalPoints.isPresent() && criticalPoints.getAsInt() < masters;
    }

    /** Counts in the representation that has fewer variables, Baikov's or that of Lee and Pomeransky. */
    static OptionalInt criticalPoints(Identities identities, int sector, Meter meter) {
        Family family = identities.sectors.family(sector);
        Random numbers = new Random(family.seed());
        List<BigInteger> parameters = Stream.generate(() -> new BigInteger(PARAMETER_BITS, numbers))
                .limit(family.ring().variableCount())
                .toList();
        int others = family.size() - Sectors.lineCount(sector);
        boolean takesBaikov = others > 0
                && others < Sectors.lineCount(sector)
                && family.kinematics().momenta() <= MOST_MOMENTA
                && !identities.hasSingularKinematics
                && !family.hasDependentDenominators();
        return CriticalPoints.of(
                takesBaikov
                        ? BaikovPolynomial.onCut(family, sector, parameters)
                        : identities.sectors.polynomial(sector).at(sector, parameters),
                MOST_STEPS,
                new RandomPoints(family.seed()),
                meter);
    }

    void writeTo(Output out) {
        out.integer(sector).integer(masters).integers(criticalPoints.stream().toArray());
    }

    static SectorCount read(Input in) {
        return new SectorCount(
                in.integer(), in.integer(), Arrays.stream(in.integers()).findFirst());
    }
}
