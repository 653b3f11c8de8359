package org.lda.tests.schemes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.lda.dsl.lda.Command;
import org.lda.dsl.model.Models;
import org.lda.dsl.schemes.StabilityQuery;
import org.lda.dsl.source.SourceFile;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.schemes.stability.Stability;
import org.lda.engine.schemes.stability.WaveNumber;
import org.lda.tests.support.Lda;

/** Exact verdicts against the eigenvalues of amplification matrices in floating point. */
@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
class StabilityPropertiesTest {
    private static final double TOLERANCE = 1e-6;

    /** The weight of one value in one equation is (number + slope*r)/8. Level 0 is the new one, and 1 the one before. */
    private record Term(int row, int column, int level, List<Integer> offsets, int number, int slope) {}

    /** Each equation sets its unknown's new value to the sum of its terms. */
    private record RandomScheme(int size, int levels, int dimensions, int width, List<Term> terms) {
        /** Averages with a disturbance, so that both verdicts are common. */
        static RandomScheme of(Random random, boolean hasParameter) {
            int kind = random.nextInt(hasParameter ? 3 : 4);
            RandomScheme scheme = new RandomScheme(
                    kind == 1 ? 2 : 1,
                    kind == 2 ? 2 : 1,
                    kind == 3 ? 2 : 1,
                    hasParameter && kind > 0 ? 2 : 3,
                    new ArrayList<>());
            for (int row = 0; row < scheme.size; row++) {
                for (int part = 0; part < 4; part++) {
                    scheme.add(random, row, 1 + random.nextInt(scheme.levels), 2, 0);
                }
                for (int pair = 0; pair < 2; pair++) {
                    int number = random.nextInt(5) - 2;
                    int slope = hasParameter && pair == 0 ? 4 : 0;
                    int level = scheme.size == 1 ? random.nextInt(scheme.levels + 1) : 1;
                    scheme.add(random, row, level, number, slope);
                    scheme.add(random, row, level, -number, -slope);
                }
            }
            return scheme;
        }

        private void add(Random random, int row, int level, int number, int slope) {
            terms.add(new Term(
                    row,
                    random.nextInt(size),
                    level,
                    random.ints(dimensions, -1, width - 1).boxed().toList(),
                    number,
                    slope));
        }

        String text() {
            return "ring R { indices " + (dimensions == 1 ? "t, x" : "t, x, y")
                    + "; functions u0, u1; parameters r; } system S in R {"
                    + IntStream.range(0, size)
                            .mapToObj(row -> value(row, 0, Collections.nCopies(dimensions, 0)) + " = "
                                    + terms.stream()
                                            .filter(term -> term.row == row)
                                            .map(term -> "(" + term.number + " + " + term.slope + "*r)/8*"
                                                    + value(term.column, term.level, term.offsets))
                                            .collect(Collectors.joining(" + "))
                                    + ";")
                            .collect(Collectors.joining())
                    + "} stability of S;";
        }

        private String value(int function, int level, List<Integer> offsets) {
            return "u" + function + "(t-" + level
                    + IntStream.range(0, dimensions)
                            .mapToObj(i -> ", " + "xy".charAt(i) + "+(" + offsets.get(i) + ")")
                            .collect(Collectors.joining())
                    + ")";
        }

        /** Of the companion matrix, with each complex entry as a real block. */
        double radius(double r, List<Double> waves) {
            int order = size * levels;
            Complex[][] matrix = new Complex[order][order];
            for (int row = 0; row < order; row++) {
                int own = row;
                Arrays.setAll(matrix[row], column -> column == own - size ? Complex.ONE : Complex.ZERO);
            }
            Complex implicit = Complex.ONE;
            for (Term term : terms) {
                Complex weight = Complex.I
                        .multiply(IntStream.range(0, dimensions)
                                .mapToDouble(i -> term.offsets.get(i) * waves.get(i))
                                .sum())
                        .exp()
                        .multiply((term.number + term.slope * r) / 8);
                if (term.level == 0) {
                    implicit = implicit.subtract(weight);
                } else {
                    int column = (term.level - 1) * size + term.column;
                    matrix[term.row][column] = matrix[term.row][column].add(weight);
                }
            }
            return implicit.abs() < 1e-12 ? Double.POSITIVE_INFINITY : radius(matrix, implicit);
        }

        private double radius(Complex[][] matrix, Complex implicit) {
            RealMatrix real = MatrixUtils.createRealMatrix(2 * matrix.length, 2 * matrix.length);
            for (int row = 0; row < matrix.length; row++) {
                for (int column = 0; column < matrix.length; column++) {
                    Complex entry = row < size ? matrix[row][column].divide(implicit) : matrix[row][column];
                    real.setSubMatrix(
                            new double[][] {
                                {entry.getReal(), -entry.getImaginary()}, {entry.getImaginary(), entry.getReal()}
                            },
                            2 * row,
                            2 * column);
                }
            }
            // Gelfand's formula, by repeated squaring. Unlike QR steps, it does not mind repeated eigenvalues.
            double logarithm = 0;
            for (int squarings = 0; squarings < 36 && real.getNorm() > 0; squarings++) {
                logarithm += Math.log(real.getNorm()) / Math.pow(2, squarings);
                real = real.scalarMultiply(1 / real.getNorm()).power(2);
            }
            return real.getNorm() > 0 ? Math.exp(logarithm) : 0;
        }

        double largestRadius(double r) {
            int samples = dimensions == 1 ? 60 : 12;
            return IntStream.range(0, dimensions == 1 ? samples : samples * samples)
                    .mapToDouble(i -> radius(
                            r,
                            Stream.of(i % samples, i / samples)
                                    .map(step -> 2 * Math.PI * step / samples)
                                    .toList()))
                    .max()
                    .orElseThrow();
        }
    }

    private static Stability decide(String text) {
        SourceFile file = Lda.valid(text);
        StabilityQuery query = (StabilityQuery) file.program()
                .query(Models.statements(file.model(), Command.class).get(0))
                .orElseThrow();
        return Stability.of(query.written().scheme(), Monitor.NONE);
    }

    @Property(seed = "1")
    void aStableSchemeHasNoEigenvalueOutsideTheCircleAndAGrowingModeHasOne(@ForAll long seed) {
        RandomScheme scheme = RandomScheme.of(new Random(seed), false);
        Stability found = decide(scheme.text());
        Statistics.collect(found.reason());
        Statistics.coverage(coverage -> Stream.of(Stability.Reason.BOUNDED, Stability.Reason.EXPONENTIAL_GROWTH)
                .forEach(reason -> coverage.check(reason).count(count -> count >= 15)));
        assertNotEquals(Stability.Reason.BUDGET, found.reason(), scheme::text);
        if (found.reason() == Stability.Reason.EXPONENTIAL_GROWTH) {
            Stability.Mode mode = found.mode().orElseThrow();
            double radius = scheme.radius(
                    0, mode.waveNumbers().stream().map(WaveNumber::radians).toList());
            assertTrue(radius > 1, scheme::text);
            assertEquals(radius, mode.factor(), TOLERANCE * radius, scheme::text);
        } else if (found.verdict() != Stability.Verdict.UNDECIDED) {
            assertTrue(scheme.largestRadius(0) < 1 + TOLERANCE, scheme::text);
        }
    }

    @Property(seed = "2", tries = 24)
    void aConditionHoldsWhereTheEigenvaluesAreInTheDisc(@ForAll long seed) {
        Random random = new Random(seed);
        RandomScheme scheme = RandomScheme.of(random, true);
        Stability found = decide(scheme.text());
        Statistics.collect(found.reason());
        Statistics.coverage(
                coverage -> coverage.check(Stability.Reason.CONDITION).count(count -> count >= 12));
        found.bounded()
                .ifPresent(range -> random.doubles(6, -2, 2).forEach(r -> {
                    double radius = scheme.largestRadius(r);
                    boolean isNearEdge = range.edges().stream().anyMatch(edge -> Math.abs(edge - r) < 0.05);
                    boolean holds = found.vonNeumann()
                            .orElse(range)
                            .roughlyContains(Collections.nCopies(found.groups().size(), r));
                    assertTrue(
                            isNearEdge || holds == radius < 1 + TOLERANCE,
                            () -> scheme.text() + " at " + r + " has " + radius);
                }));
    }

    /** A matrix with known Jordan blocks, in a random basis. */
    @Property(seed = "3", tries = 40)
    void aRepeatedRootOnTheCircleGrowsExactlyIfItHasAJordanBlock(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] block = List.of(
                        new double[][] {{1, 0}, {0, -1}},
                        new double[][] {{0, -1}, {1, 0}},
                        new double[][] {{0, -1}, {1, -1}},
                        new double[][] {{0.5, 0}, {0, 0}})
                .get(random.nextInt(4));
        boolean isCoupled = random.nextBoolean();
        RealMatrix matrix = MatrixUtils.createRealMatrix(4, 4);
        matrix.setSubMatrix(block, 0, 0);
        matrix.setSubMatrix(block, 2, 2);
        matrix.setSubMatrix(
                MatrixUtils.createRealIdentityMatrix(2)
                        .scalarMultiply(isCoupled ? 1 : 0)
                        .getData(),
                0,
                2);
        for (int step = 0; step < 6; step++) {
            int row = random.nextInt(4);
            RealMatrix shear = MatrixUtils.createRealMatrix(4, 4);
            shear.setEntry(row, (row + 1 + random.nextInt(3)) % 4, 1);
            RealMatrix identity = MatrixUtils.createRealIdentityMatrix(4);
            matrix = identity.add(shear).multiply(matrix).multiply(identity.subtract(shear));
        }
        double[][] rows = matrix.getData();
        String text = "ring R { indices t, x; functions u0, u1, u2, u3; } system S in R {"
                + IntStream.range(0, 4)
                        .mapToObj(row -> "u" + row + "(t+1, x+1) = "
                                + IntStream.range(0, 4)
                                        .mapToObj(column -> rows[row][column] + "*u" + column + "(t, x)")
                                        .collect(Collectors.joining(" + "))
                                + ";")
                        .collect(Collectors.joining())
                + "} stability of S;";
        assertEquals(
                isCoupled && block[0][0] != 0.5 ? Stability.Reason.REPEATED_ROOT : Stability.Reason.BOUNDED,
                decide(text).reason(),
                text);
    }
}
