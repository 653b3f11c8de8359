package org.lda.engine.feynman.reduction;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.feynman.family.Denominators;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.family.Identity;
import org.lda.engine.feynman.sectors.Complexity;
import org.lda.engine.feynman.sectors.Sectors;
import org.lda.engine.modular.elimination.SparseRow;
import org.lda.engine.modular.elimination.SparseSum;

/** The identities of some families as rows: exact, or as numbers at a sample. */
final class Identities {
    /** The identities with their coefficients evaluated at one sample. */
    final class Numbers {
        final Sectors sectors = Identities.this.sectors;
        final Sample sample;
        final PrimeField field;
        private final Map<SectorIdentities, long[][]> values = new ConcurrentHashMap<>();

        private Numbers(Sample sample) {
            this.sample = sample;
            this.field = sample.field();
        }

        SectorIdentities identitiesOf(int sector) {
            return of(sector);
        }

        /** The values of the coefficients of each identity's terms. */
        long[][] coefficients(SectorIdentities identities) {
            return values.computeIfAbsent(
                    identities,
                    key -> Arrays.stream(identities.terms)
                            .map(own -> Arrays.stream(own)
                                    .mapToLong(term -> sample.valueOf(term.coefficient()))
                                    .toArray())
                            .toArray(long[][]::new));
        }

        /** Adds a multiple of a row's terms that are integrals. */
        void addTo(SparseSum sum, long multiple, SparseRow row) {
            for (int i = 0; i < row.unknowns().length; i++) {
                if (row.unknowns()[i] > Sectors.ZERO) {
                    sum.add(row.unknowns()[i], field.times(multiple, sample.valueOf(row.coefficients()[i])));
                }
            }
        }
    }

    /** The denominators of a family that some of its sectors leave out of their basis. */
    private record Choice(int family, List<Integer> spare) {}

    final Sectors sectors;
    /** Then equal sectors need not have equally strong identities. */
    final boolean hasSingularKinematics;

    private final int variables;

    private final Map<Integer, SectorIdentities> bySector = new ConcurrentHashMap<>();
    private final Map<Choice, SectorIdentities> byChoice = new ConcurrentHashMap<>();

    Identities(FamilySet families, Sectors sectors) {
        this.sectors = sectors;
        variables = families.ring().variableCount();
        hasSingularKinematics = IntStream.range(0, families.members().size())
                .anyMatch(family -> of(Sectors.of(family, 0)).hasSingularKinematics);
    }

    SectorIdentities of(int sector) {
        return bySector.computeIfAbsent(sector, key -> {
            Family family = sectors.family(sector);
            Supplier<Denominators> basis = () -> Denominators.of(family, Sectors.numberOf(sector));
            return byChoice.computeIfAbsent(
                    new Choice(
                            Sectors.familyOf(sector),
                            family.hasDependentDenominators() ? basis.get().spare() : List.of()),
                    choice -> new SectorIdentities(family, basis.get()));
        });
    }

    Numbers at(RandomPoints random) {
        return new Numbers(Sample.draw(random, variables));
    }

    /** The equations at the seeds of some complexities that may relate the masters of lower sectors. */
    List<Seed.Equation> relating(int sector, List<Complexity> complexities) {
        return complexities.stream()
                .flatMap(complexity -> sectors.integrals(sector, complexity).stream())
                .flatMap(powers ->
                        of(sector).relating(powers).mapToObj(identity -> new Seed.Equation(sector, identity, powers)))
                .toList();
    }

    SparseRow row(Seed.Equation equation) {
        Seed seed = new Seed(sectors, equation.sector(), equation.powers());
        SectorIdentities identities = of(equation.sector());
        Identity.Term[] own = identities.terms[equation.identity()];
        long[] keys = new long[own.length];
        Polynomial[] coefficients = new Polynomial[own.length];
        int size = 0;
        long unshifted = Sectors.ZERO;
        Polynomial diagonal = Polynomial.constant(variables, BigInteger.ZERO);
        for (int i = 0; i < own.length; i++) {
            int factor = seed.factor(own[i]);
            if (factor != 0 && seed.key(own[i]) != Sectors.ZERO) {
                Polynomial coefficient = identities.multiple(equation.identity(), i, factor);
                if (own[i].isUnshifted()) {
                    unshifted = seed.key(own[i]);
                    diagonal = diagonal.plus(coefficient);
                } else {
                    keys[size] = seed.key(own[i]);
                    coefficients[size++] = coefficient;
                }
            }
        }
        if (!diagonal.isZero()) {
            keys[size] = unshifted;
            coefficients[size++] = diagonal;
        }
        return new SparseRow(Arrays.copyOf(keys, size), Arrays.copyOf(coefficients, size));
    }

    /** The terms of a combination of integrals that are not scaleless, under their keys. */
    Map<Long, Coefficient> keyed(LinearPolynomial combination) {
        Map<Long, Coefficient> keyed = new HashMap<>();
        combination.terms().forEach((integral, coefficient) -> keyed.put(sectors.key(integral), coefficient));
        keyed.remove(Sectors.ZERO);
        return keyed;
    }

    /** Says that an unknown with a negative key is a combination. It comes first. */
    SparseRow definition(long key, LinearPolynomial combination) {
        Map<Long, Coefficient> row = keyed(combination);
        row.put(key, Coefficient.of(Polynomial.constant(variables, BigInteger.valueOf(-1))));
        return SparseRow.of(row);
    }
}
