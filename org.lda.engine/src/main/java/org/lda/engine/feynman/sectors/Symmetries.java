package org.lda.engine.feynman.sectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;

/**
 * The ways in which the graph polynomials of two sectors, or of one, become equal by permuting the Feynman parameters
 * and multiplying each by a positive number. So nothing depends on how the momenta are named, routed or scaled, or on which family has them. Cut
 * lines go to cut lines. For the
 * permutations see Pak, "The toolbox of modern multi-loop calculations".
 */
public final class Symmetries {
    /** A symmetry gives each line of a sector an image, and a number by which its Feynman parameter is multiplied. */
    public final class Symmetry {
        private final SectorPolynomial from;
        private final SectorPolynomial to;
        private final int[] images;
        private final List<Coefficient> scales;

        private Symmetry(SectorPolynomial from, SectorPolynomial to, int[] images, List<Coefficient> scales) {
            this.from = from;
            this.to = to;
            this.images = images;
            this.scales = scales;
        }

        /** The equation between an integral without numerators and its image. */
        public LinearPolynomial relation(Monomial integral) {
            int[] powers = Family.powers(integral);
            int[] image = new int[sectors.family(to.sector).size()];
            Coefficient factor = ring.number(1);
            for (int line : Sectors.lines(Family.sectorOf(integral))) {
                image[images[line]] = powers[line];
                factor = factor.times(scales.get(line)
                        .times(from.polynomial.scales.get(line))
                        .dividedBy(to.polynomial.scales.get(images[line]))
                        .pow(powers[line]));
            }
            return LinearPolynomial.term(factor, integral)
                    .minus(LinearPolynomial.term(
                            ring.number(1), new Monomial(Sectors.familyOf(to.sector), Shift.of(image))));
        }
    }

    private final Sectors sectors;
    private final DifferenceRing ring;

    /** The most of any family. */
    private final int propagators;

    private final Map<Long, List<Integer>> alike = new HashMap<>();
    private final Map<Integer, List<Integer>> classes = new HashMap<>();

    public Symmetries(FamilySet families, Sectors sectors) {
        this.sectors = sectors;
        ring = families.ring();
        propagators =
                families.members().stream().mapToInt(Family::propagators).max().orElseThrow();
        sectors.nonzero.stream()
                .filter(sector -> sectors.family(sector).usesSymmetries())
                .forEach(sector -> alike.computeIfAbsent(hash(sector), key -> new ArrayList<>())
                        .add(sector));
    }

    /** The simplest sector that is equal to the given one. */
    public int representative(int sector) {
        return equalSectors(sector).get(0);
    }

    /**
     * The sectors that a symmetry makes equal to this one, itself included and the simplest first. It must not be
     * scaleless.
     */
    public synchronized List<Integer> equalSectors(int sector) {
        if (!sectors.family(sector).usesSymmetries()) {
            return List.of(sector);
        }
        if (!classes.containsKey(sector)) {
            SectorPolynomial own = shape(sector);
            List<Integer> equal = Objects.requireNonNull(alike.get(hash(sector))).stream()
                    .filter(other -> other == sector
                            || (!classes.containsKey(other)
                                    && extend(own, shape(other), new int[propagators], 0, 0)
                                            .isPresent()))
                    .toList();
            equal.forEach(member -> classes.put(member, equal));
        }
        return Objects.requireNonNull(classes.get(sector));
    }

    /** The classes of equal sectors that have been found so far. */
    public synchronized List<List<Integer>> classes() {
        return classes.values().stream().distinct().toList();
    }

    /** Takes one that was found earlier. */
    public synchronized void assume(List<Integer> equal) {
        equal.forEach(member -> classes.put(member, equal));
    }

    /** The two sectors must be equal. */
    public Symmetry between(int sector, int other) {
        return extend(shape(sector), shape(other), new int[propagators], 0, 0).orElseThrow();
    }

    /** Generators of a sector's own symmetries: for each line, one to each image that leaves the earlier lines fixed. */
    public List<Symmetry> within(int sector) {
        SectorPolynomial shape = shape(sector);
        List<Symmetry> generators = new ArrayList<>();
        for (int moved = 0; moved < shape.lines.length; moved++) {
            int line = shape.lines[moved];
            for (int image : Arrays.copyOfRange(shape.lines, moved + 1, shape.lines.length)) {
                int[] permutation = IntStream.range(0, propagators)
                        .map(other -> other == line ? image : other)
                        .toArray();
                if (fits(shape, shape, permutation, moved)) {
                    extend(shape, shape, permutation, moved + 1, (sector & ((1 << line) - 1)) | 1 << image)
                            .ifPresent(generators::add);
                }
            }
        }
        return generators;
    }

    private SectorPolynomial shape(int sector) {
        return new SectorPolynomial(sectors, sector);
    }

    private Optional<Symmetry> extend(
            SectorPolynomial from, SectorPolynomial to, int[] permutation, int done, int taken) {
        if (done == from.lines.length) {
            return scales(from, to, permutation).map(scales -> new Symmetry(from, to, permutation.clone(), scales));
        }
        for (int image : to.lines) {
            permutation[from.lines[done]] = image;
            if ((taken >> image & 1) == 0 && fits(from, to, permutation, done)) {
                Optional<Symmetry> whole = extend(from, to, permutation, done + 1, taken | 1 << image);
                if (whole.isPresent()) {
                    return whole;
                }
            }
        }
        return Optional.empty();
    }

    private static boolean fits(SectorPolynomial from, SectorPolynomial to, int[] permutation, int last) {
        int line = from.lines[last];
        for (int i = 0; i <= last; i++) {
            if (!from.agreesWith(line, from.lines[i], to, permutation[line], permutation[from.lines[i]])) {
                return false;
            }
        }
        return from.isCut(line) == to.isCut(permutation[line]);
    }

    /**
     * The factors with which a permutation is a symmetry, if there are any. This test is exact, and has the last word.
     */
    private Optional<List<Coefficient>> scales(SectorPolynomial from, SectorPolynomial to, int[] permutation) {
        Map<Integer, Integer> images = new LinkedHashMap<>();
        for (int term : from.terms.values()) {
            long monomial = 0;
            for (int line : from.lines) {
                monomial += GraphPolynomial.power(
                        permutation[line], GraphPolynomial.exponent(from.polynomial.monomials[term], line));
            }
            Integer image = to.terms.get(monomial);
            if (image == null || to.polynomial.coefficientNumbers[image] != from.polynomial.coefficientNumbers[term]) {
                return Optional.empty();
            }
            images.put(term, image);
        }
        Rescaling rescaling = new Rescaling(ring, propagators);
        boolean isSolvable = images.size() == to.terms.size()
                && (images.entrySet().stream()
                                .allMatch(pair -> from.polynomial
                                        .contents
                                        .get(pair.getKey())
                                        .equals(to.polynomial.contents.get(pair.getValue())))
                        || images.entrySet().stream()
                                .allMatch(pair -> rescaling.add(
                                        IntStream.range(0, propagators)
                                                .map(line -> GraphPolynomial.exponent(
                                                        from.polynomial.monomials[pair.getKey()], line))
                                                .toArray(),
                                        from.polynomial
                                                .contents
                                                .get(pair.getKey())
                                                .dividedBy(to.polynomial.contents.get(pair.getValue())))));
        return isSolvable ? rescaling.solution() : Optional.empty();
    }

    private long hash(int sector) {
        GraphPolynomial polynomial = sectors.polynomial(sector);
        long hash = Sectors.lineCount(sector);
        for (int term : polynomial.termsOf(sector)) {
            hash += new SplittableRandom(polynomial.coefficientNumbers[term]).nextLong();
        }
        return hash;
    }
}
