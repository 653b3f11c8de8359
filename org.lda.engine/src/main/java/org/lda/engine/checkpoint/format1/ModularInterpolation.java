package org.lda.engine.checkpoint.format1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.Line;
import org.lda.engine.algebra.finite.Line.Fraction;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.ResiduePolynomial;
import org.lda.engine.algebra.finite.UnivariateModular;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.checkpoint.format1.Image.Prefactor;
import org.lda.engine.checkpoint.format1.Interpolation.Degrees;
import org.lda.engine.factoring.LinearFactors;
import org.lda.engine.parallel.Workers;

/**
 * Reconstructs functions modulo one prime. Lines through a point give the degrees and the linear factors; the other
 * factors of the denominators are interpolated from parallel lines, each once for all functions; what is left is a
 * polynomial.
 */
final class ModularInterpolation {
    /** A numerator with fewer possible terms than this is cheaper to interpolate than to search for factors. */
    private static final double WORTH_FACTORING = 500;

    /** One function along each axis and along a general line, with its known factors divided out. */
    private static final class Profile {
        final Prefactor prefactor = new Prefactor(new HashMap<>(), new HashMap<>());
        long[][] numeratorAxes = {};
        long[][] denominatorAxes = {};
        int numeratorDegree;
        long[] denominator = {};
    }

    private final BlackBox box;
    private final PrimeField field;
    private final UnivariateModular ring;
    private final RandomPoints random;
    private final Workers workers;
    private final long[] origin;
    private final Line general;
    private final List<Profile> profiles = new ArrayList<>();
    private final List<ResiduePolynomial> denominators = new ArrayList<>();
    private final List<long[]> denominatorsOnLine = new ArrayList<>();

    ModularInterpolation(BlackBox box, PrimeField field, RandomPoints random, Workers workers) {
        this.box = box;
        this.field = field;
        this.ring = new UnivariateModular(field);
        this.random = random;
        this.workers = workers;
        this.origin = random.nextPoint(field, box.variables());
        this.general = new Line(field, origin, random.nextPoint(field, box.variables()));
    }

    Image image() {
        followLines();
        IntStream.range(0, profiles.size())
                .boxed()
                .sorted(Comparator.comparingInt(function -> profiles.get(function).denominator.length))
                .forEach(this::explainDenominator);
        List<Prefactor> prefactors =
                profiles.stream().map(profile -> profile.prefactor).toList();
        List<Degrees> degrees = profiles.stream()
                .map(profile -> new Degrees(degreesOf(profile.numeratorAxes), profile.numeratorDegree))
                .toList();
        Prefactors known = evaluator(prefactors);
        List<ResiduePolynomial> polynomials = new ArrayList<>(Interpolation.of(
                field, origin, degrees, (points, wanted) -> stripped(known, points, wanted), random, workers));
        polynomials.addAll(denominators);
        return new Image(field, prefactors, polynomials);
    }

    private void followLines() {
        BitSet all = new BitSet();
        all.set(0, box.functions());
        BlackBox.Probe probe = box.in(field, all);
        Fraction[][] along = new Fraction[origin.length + 1][];
        workers.forEach(along.length, i -> {
            if (i == 0 || box.mayDependOn(i - 1)) {
                along[i] = fractions(i == 0 ? general : axis(i - 1), probe);
            }
        });
        LinearFactors linear = new LinearFactors(field, origin);
        Map<Polynomial, long[]> formsOnLine = new HashMap<>();
        for (int function = 0; function < box.functions(); function++) {
            Profile profile = profile(along, function);
            Map<Polynomial, Integer> forms = profile.prefactor.linear();
            linear.stripKnown(profile.denominatorAxes, -1, forms);
            linear.stripNew(profile.denominatorAxes, -1, forms);
            linear.stripKnown(profile.numeratorAxes, 1, forms);
            if (Arrays.stream(profile.numeratorAxes)
                            .mapToDouble(axis -> axis.length)
                            .reduce(1, (a, b) -> a * b)
                    > WORTH_FACTORING) {
                linear.stripNew(profile.numeratorAxes, 1, forms);
            }
            forms.forEach((form, exponent) -> {
                profile.numeratorDegree -= Math.max(0, exponent);
                for (int i = exponent; i < 0; i++) {
                    long[] onLine = formsOnLine.computeIfAbsent(
                            form, key -> ring.monic(general.restrict(ResiduePolynomial.of(key, field))));
                    profile.denominator = ring.divide(profile.denominator, onLine)[0];
                }
            });
            profiles.add(profile);
        }
    }

    private Profile profile(Fraction[][] along, int function) {
        Profile profile = new Profile();
        profile.numeratorAxes = new long[origin.length][];
        profile.denominatorAxes = new long[origin.length][];
        for (int variable = 0; variable < origin.length; variable++) {
            Fraction[] axis = along[variable + 1];
            profile.numeratorAxes[variable] = axis == null ? ring.one() : axis[function].numerator();
            profile.denominatorAxes[variable] = axis == null ? ring.one() : axis[function].denominator();
        }
        profile.numeratorDegree = UnivariateModular.degree(along[0][function].numerator());
        profile.denominator = along[0][function].denominator();
        return profile;
    }

    private void explainDenominator(int function) {
        Profile profile = profiles.get(function);
        for (int next = 0; UnivariateModular.degree(profile.denominator) > 0; next++) {
            boolean isNew = next == denominators.size();
            if (isNew) {
                denominators.add(interpolateRadical(function));
                denominatorsOnLine.add(general.restrict(denominators.get(next)));
            }
            long[] factor = denominatorsOnLine.get(next);
            if (factor.length < 2 || (isNew && ring.divide(profile.denominator, factor)[1].length > 0)) {
                throw new Unlucky();
            }
            for (long[][] division = ring.divide(profile.denominator, factor);
                    division[1].length == 0;
                    division = ring.divide(division[0], factor)) {
                profile.denominator = division[0];
                profile.prefactor.denominators().merge(box.functions() + next, -1, Integer::sum);
            }
        }
    }

    /**
     * Interpolates the product of the distinct unknown factors in a function's denominator. On parallel lines a
     * polynomial has the same leading coefficient, so the monic denominators on them are values of one polynomial.
     */
    private ResiduePolynomial interpolateRadical(int function) {
        Profile profile = profiles.get(function);
        Degrees degrees = new Degrees(
                degreesOf(profile.denominatorAxes), UnivariateModular.degree(ring.radical(profile.denominator)));
        long[] direction = new long[origin.length];
        Arrays.setAll(direction, variable -> degrees.each()[variable] > 0 ? general.direction()[variable] : 0);
        int count = profile.numeratorDegree + profile.denominator.length + 1;
        Line.Fitter fitter = new Line.Fitter(field, Math.max(2, count));
        Prefactors known =
                evaluator(profiles.stream().map(each -> each.prefactor).toList());
        BitSet only = new BitSet();
        only.set(function);
        Interpolation.Values radicals = (bases, wanted) -> {
            long[][] points = Arrays.stream(bases)
                    .flatMap(base -> Arrays.stream(new Line(field, base, direction).points(0, Math.max(2, count))))
                    .toArray(long[][]::new);
            long[][] values = stripped(known, points, Collections.nCopies(points.length, only));
            int each = points.length / bases.length;
            long[][] result = new long[bases.length][1];
            workers.forEach(bases.length, line -> {
                long[] onLine = IntStream.range(line * each, (line + 1) * each)
                        .mapToLong(i -> values[i][function])
                        .toArray();
                result[line][0] = ring.radical(
                                fitter.fit(onLine).orElseThrow(Unlucky::new).denominator())[0];
            });
            return result;
        };
        return Interpolation.of(field, origin, List.of(degrees), radicals, random, workers)
                .get(0)
                .normalised();
    }

    private long[][] stripped(Prefactors known, long[][] points, List<BitSet> wanted) {
        BitSet any = new BitSet();
        wanted.forEach(any::or);
        long[][] values = box.in(field, any).at(points);
        workers.forEach((points.length + 63) / 64, chunk -> {
            for (int i = 64 * chunk; i < Math.min(points.length, 64 * chunk + 64); i++) {
                long[] factors = known.at(points[i]);
                for (int function = wanted.get(i).nextSetBit(0);
                        function >= 0;
                        function = wanted.get(i).nextSetBit(function + 1)) {
                    values[i][function] = known.strip(function, values[i][function], factors);
                }
            }
        });
        return values;
    }

    private Prefactors evaluator(List<Prefactor> prefactors) {
        return new Prefactors(field, prefactors, position -> denominators.get(position - box.functions()));
    }

    private Line axis(int variable) {
        long[] direction = new long[origin.length];
        direction[variable] = field.one();
        return new Line(field, origin, direction);
    }

    private static int[] degreesOf(long[][] axes) {
        return Arrays.stream(axes)
                .mapToInt(axis -> Math.max(0, UnivariateModular.degree(axis)))
                .toArray();
    }

    /** Fits every function along a line, doubling the number of points until all the fits succeed. */
    private Fraction[] fractions(Line line, BlackBox.Probe probe) {
        long[][] values = probe.at(line.points(0, 8));
        Fraction[] fractions = new Fraction[values[0].length];
        while (true) {
            Line.Fitter fitter = new Line.Fitter(field, values.length);
            long[][] known = values;
            for (int function = 0; function < fractions.length; function++) {
                if (fractions[function] == null) {
                    int own = function;
                    fractions[function] = fitter.fit(Arrays.stream(known)
                                    .mapToLong(atPoint -> atPoint[own])
                                    .toArray())
                            .orElse(null);
                }
            }
            if (Arrays.stream(fractions).allMatch(fraction -> fraction != null)) {
                return fractions;
            }
            values = Arrays.copyOf(known, 2 * known.length);
            System.arraycopy(probe.at(line.points(known.length, values.length)), 0, values, known.length, known.length);
        }
    }
}
