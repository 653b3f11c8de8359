package org.lda.engine.feynman.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.family.Identity;
import org.lda.engine.feynman.sectors.Complexity;
import org.lda.engine.feynman.sectors.Sectors;
import org.lda.engine.field.PrimeField;
import org.lda.engine.field.RandomPoints;
import org.lda.engine.field.Sample;
import org.lda.engine.linear.SparseRow;
import org.lda.engine.linear.SparseSum;

/** The identities of some families as rows: exact, or as numbers at a sample. */
final class Identities {
    /** The same at one sample. */
    final class Numbers {
        final Sectors sectors = Identities.this.sectors;
        final Sample sample;
        final PrimeField field;
        private final long[][] values;

        private Numbers(Sample sample) {
            this.sample = sample;
            this.field = sample.field();
            this.values = Arrays.stream(terms)
                    .map(own -> Arrays.stream(own)
                            .mapToLong(term -> sample.valueOf(term.coefficient()))
                            .toArray())
                    .toArray(long[][]::new);
        }

        /** The positions of its family's identities. */
        int[] of(int sector) {
            return ofFamily[Sectors.familyOf(sector)];
        }

        int longest() {
            return Arrays.stream(terms).mapToInt(own -> own.length).max().orElse(0);
        }

        /** Writes the terms that stay in the seed's sector, or else the others, and returns their number. A key may repeat. */
        int write(int identity, Seed seed, boolean inSector, long[] keys, long[] row) {
            int size = 0;
            for (int i = 0; i < terms[identity].length; i++) {
                Identity.Term term = terms[identity][i];
                int factor = seed.factor(term);
                if (factor != 0 && seed.leavesSector(term) != inSector && seed.key(term) != Sectors.ZERO) {
                    keys[size] = seed.key(term);
                    row[size++] =
                            factor == 1 ? values[identity][i] : field.times(values[identity][i], field.of(factor));
                }
            }
            return size;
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

    private record Multiple(int identity, int term, int factor) {}

    final Sectors sectors;
    /** Then equal sectors need not have equally strong identities. */
    final boolean hasSingularKinematics;

    private final int variables;

    /** Family by family, the shortest identity first. */
    private final Identity.Term[][] terms;

    private final int[][] ofFamily;

    private final Map<Multiple, Polynomial> multiples = new ConcurrentHashMap<>();

    Identities(FamilySet families, Sectors sectors) {
        this.sectors = sectors;
        variables = families.ring().variableCount();
        ofFamily = new int[families.members().size()][];
        List<Identity> all = new ArrayList<>();
        for (int family = 0; family < ofFamily.length; family++) {
            int first = all.size();
            Identity.of(families.members().get(family)).stream()
                    .sorted(Comparator.comparingInt(identity -> identity.terms().size()))
                    .forEach(all::add);
            ofFamily[family] = IntStream.range(first, all.size()).toArray();
        }
        hasSingularKinematics =
                all.stream().anyMatch(identity -> identity.label().startsWith("null_"));
        terms = all.stream()
                .map(identity -> identity.terms().toArray(Identity.Term[]::new))
                .toArray(Identity.Term[][]::new);
    }

    Numbers at(RandomPoints random) {
        return new Numbers(Sample.draw(random, variables));
    }

    /** All at the seeds of some complexities. */
    List<Seed.Equation> equations(int sector, List<Complexity> complexities) {
        return complexities.stream()
                .flatMap(complexity -> sectors.integrals(sector, complexity).stream())
                .flatMap(powers -> Arrays.stream(ofFamily[Sectors.familyOf(sector)])
                        .mapToObj(identity -> new Seed.Equation(sector, identity, powers)))
                .toList();
    }

    SparseRow row(Seed.Equation equation) {
        Seed seed = new Seed(sectors, equation.sector(), equation.powers());
        Identity.Term[] own = terms[equation.identity()];
        long[] keys = new long[own.length];
        Polynomial[] coefficients = new Polynomial[own.length];
        int size = 0;
        long unshifted = Sectors.ZERO;
        Polynomial diagonal = Polynomial.constant(variables, BigInteger.ZERO);
        for (int i = 0; i < own.length; i++) {
            int factor = seed.factor(own[i]);
            if (factor != 0 && seed.key(own[i]) != Sectors.ZERO) {
                Polynomial coefficient =
                        multiples.computeIfAbsent(new Multiple(equation.identity(), i, factor), this::multiply);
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

    private Polynomial multiply(Multiple multiple) {
        return terms[multiple.identity][multiple.term]
                .coefficient()
                .times(Polynomial.constant(variables, BigInteger.valueOf(multiple.factor)));
    }
}
