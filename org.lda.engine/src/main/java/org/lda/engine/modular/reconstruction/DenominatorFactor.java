package org.lda.engine.modular.reconstruction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.Line;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.UnivariateModular;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.factoring.SparsePolynomial;
import org.lda.engine.modular.kernel.Kernel;
import org.lda.engine.modular.trace.ProbeRequest;
import org.lda.engine.modular.trace.Probes;
import org.lda.engine.modular.trace.Trace;

/**
 * Interpolates the next unknown factor of the denominators, from the simplest functions that tell it from the other
 * factors. On parallel lines a polynomial has the same leading coefficient, so the monic factors that are found on such
 * lines are values of one polynomial.
 */
final class DenominatorFactor implements PolynomialReconstruction.Problem {
    private static final int LINES_AT_ONCE = 1024;

    private final Variables variables;
    private final RandomPoints random;
    private final Probes.Context context;
    private final int[] degrees;
    /** The factor's multiplicity in the denominator of each chosen function. */
    private final int[] multiplicities;

    private final Probes probes;
    private int pointsOnLine;
    private @Nullable Polynomial found;

    private DenominatorFactor(
            Trace trace, FactorTable table, Variables variables, RandomPoints random, Probes.Context context) {
        this.variables = variables;
        this.random = random;
        this.context = context;
        int factor = table.known.size();
        degrees = variables.free(table.degrees(factor));
        List<FactorTable.Shape> chosen = choose(table, factor);
        multiplicities =
                chosen.stream().mapToInt(shape -> -shape.exponents[factor]).toArray();
        probes = new Probes(
                context.share(trace.only(chosen.stream()
                                .mapToInt(shape -> shape.firstFunction)
                                .toArray())
                        .times(
                                table.known,
                                i -> Arrays.stream(chosen.get(i).exponents, 0, factor)
                                        .map(exponent -> -exponent)
                                        .toArray())),
                new int[chosen.size()],
                context);
    }

    static Polynomial next(
            Trace trace, FactorTable table, Variables variables, RandomPoints random, Probes.Context context) {
        DenominatorFactor factor = new DenominatorFactor(trace, table, variables, random, context);
        int[] ones = new int[factor.degrees.length];
        Arrays.fill(ones, 1);
        PolynomialReconstruction.solve(
                factor,
                List.of(new DegreeBounds(factor.degrees, ones, factor.measureLine())),
                new int[] {0},
                random,
                context);
        return Objects.requireNonNull(factor.found);
    }

    /**
     * Chooses one function that has the factor, and one more for each later factor that the chosen ones do not yet tell
     * from it.
     */
    private static List<FactorTable.Shape> choose(FactorTable table, int factor) {
        int[] sizes = IntStream.range(0, table.size())
                .map(other -> Arrays.stream(table.degrees(other)).sum())
                .toArray();
        Comparator<FactorTable.Shape> simplest = Comparator.comparingInt(shape -> {
            int size = 0;
            for (int degree : shape.degrees) {
                size += degree;
            }
            for (int other = factor; other < sizes.length; other++) {
                size -= shape.exponents[other] * sizes[other];
            }
            return size;
        });
        List<FactorTable.Shape> chosen = new ArrayList<>();
        chosen.add(table.shapes.stream()
                .filter(shape -> shape.exponents[factor] < 0)
                .min(simplest)
                .orElseThrow(Unlucky::new));
        for (int later = factor + 1; later < sizes.length; later++) {
            int other = later;
            if (chosen.stream().allMatch(shape -> shape.exponents[factor] == shape.exponents[other])) {
                chosen.add(table.shapes.stream()
                        .filter(shape -> shape.exponents[factor] != shape.exponents[other])
                        .min(simplest)
                        .orElseThrow(Unlucky::new));
            }
        }
        return chosen;
    }

    /** Finds how many points a line needs, and returns the factor's total degree. */
    private int measureLine() {
        PrimeField field = random.nextNarrowField();
        long[] direction = direction(field);
        long[] base = random.nextPoint(field, degrees.length);
        Arrays.setAll(base, variable -> variables.isFixed(variable) ? field.one() : base[variable]);
        for (pointsOnLine = Kernel.POINTS; ; pointsOnLine *= 2) {
            List<Line.Fraction> fits = fits(
                    probe(field, List.of(new Line(field, base, direction))),
                    0,
                    new Line.Fitter(field, pointsOnLine),
                    field);
            if (fits.size() == multiplicities.length) {
                pointsOnLine = fits.stream()
                        .mapToInt(fit -> fit.numerator().length + fit.denominator().length)
                        .max()
                        .orElseThrow();
                int degree = UnivariateModular.degree(part(fits, field));
                Unlucky.unless(degree > 0);
                return degree;
            }
        }
    }

    private long[] direction(PrimeField field) {
        long[] direction = random.nextPoint(field, degrees.length);
        Arrays.setAll(direction, variable -> degrees[variable] > 0 ? direction[variable] : 0);
        return direction;
    }

    /**
     * The variables that the factor lacks get new random values at each call, for the reason given in {@link
     * Numerators}.
     */
    @Override
    public Interpolation.Source source(PrimeField field, int[] tiers) {
        long[] direction = direction(field);
        Line.Fitter fitter = new Line.Fitter(field, pointsOnLine);
        return (count, points, demands, progress) -> demands.forEach(demand -> {
            long[] others = random.nextPoint(field, degrees.length);
            for (int from = 0; from < demand.points.length; from += LINES_AT_ONCE) {
                int first = from;
                List<Line> lines = Arrays.stream(
                                demand.points, from, Math.min(demand.points.length, from + LINES_AT_ONCE))
                        .mapToObj(points)
                        .map(point -> new Line(field, base(point, others), direction))
                        .toList();
                List<ProbeRequest> values = probe(field, lines);
                context.workers().forEach(lines.size(), line -> {
                    List<Line.Fraction> fits = fits(values, line, fitter, field);
                    Unlucky.unless(fits.size() == multiplicities.length);
                    demand.values[(first + line) * Kernel.FUNCTIONS] = field.balanced(part(fits, field)[0]);
                });
            }
        });
    }

    private long[] base(long[] point, long[] others) {
        return IntStream.range(0, point.length)
                .mapToLong(variable ->
                        degrees[variable] > 0 || variables.isFixed(variable) ? point[variable] : others[variable])
                .toArray();
    }

    private List<ProbeRequest> probe(PrimeField field, List<Line> lines) {
        long[][] points = lines.stream()
                .flatMap(line -> Arrays.stream(line.points(0, pointsOnLine)))
                .toArray(long[][]::new);
        int[] all = IntStream.range(0, points.length).toArray();
        List<ProbeRequest> demands = IntStream.range(0, multiplicities.length)
                .mapToObj(function -> new ProbeRequest(new int[] {function}, all))
                .toList();
        probes.fill(field, points.length, k -> points[k], demands);
        return demands;
    }

    /** Fits each function along a line, and leaves out those for which the line has too few points. */
    private List<Line.Fraction> fits(List<ProbeRequest> values, int line, Line.Fitter fitter, PrimeField field) {
        return values.stream()
                .flatMap(own -> fitter
                        .fit(IntStream.range(line * pointsOnLine, (line + 1) * pointsOnLine)
                                .mapToLong(k -> field.ofBalanced(own.values[k * Kernel.FUNCTIONS]))
                                .toArray())
                        .stream())
                .toList();
    }

    private long[] part(List<Line.Fraction> fits, PrimeField field) {
        UnivariateModular ring = new UnivariateModular(field);
        long[] part = ring.radical(fits.get(0).denominator());
        for (int i = 0; i < fits.size(); i++) {
            part = ring.partOfMultiplicity(part, fits.get(i).denominator(), multiplicities[i]);
        }
        return part;
    }

    @Override
    public int[] restored(int[] exponents) {
        return variables.homogenised(exponents);
    }

    @Override
    public boolean isUpToScale() {
        return true;
    }

    @Override
    public PolynomialReconstruction.Judge judge(int[][] exponents) {
        return (polynomial, terms, candidate) -> {
            int[] offset = IntStream.range(0, degrees.length)
                    .map(variable -> -Arrays.stream(terms)
                            .map(term -> exponents[term][variable])
                            .min()
                            .orElseThrow())
                    .toArray();
            found = new SparsePolynomial(exponents, offset, terms, candidate.limbs())
                    .primitivePart()
                    .toPolynomial();
            return true;
        };
    }
}
