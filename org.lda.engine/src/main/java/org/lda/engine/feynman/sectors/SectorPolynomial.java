package org.lda.engine.feynman.sectors;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** A sector's graph polynomial, with a number for each pair of lines that no symmetry changes. They only prune the search. */
final class SectorPolynomial {
    private static final double TOLERANCE = 1e-7;

    final int sector;
    final GraphPolynomial polynomial;
    final int[] lines;
    /** The position of each term in the family's polynomial, under its monomial. */
    final Map<Long, Integer> terms = new LinkedHashMap<>();

    private final double[][] pairs;
    private final int cut;

    SectorPolynomial(Sectors sectors, int sector) {
        this.sector = sector;
        polynomial = sectors.polynomial(sector);
        cut = sectors.family(sector).cut();
        int propagators = sectors.family(sector).propagators();
        lines = Sectors.lines(sector);
        pairs = new double[propagators][propagators];
        int[] own = polynomial.termsOf(sector);
        double[] logarithms = invariantLogarithms(polynomial, own);
        for (int i = 0; i < own.length; i++) {
            long monomial = polynomial.monomials[own[i]];
            terms.put(monomial, own[i]);
            double size = 2 + Math.sin(1 + logarithms[i]);
            for (int a : lines) {
                int first = GraphPolynomial.exponent(monomial, a);
                for (int b = 0; first > 0 && b < propagators; b++) {
                    int second = GraphPolynomial.exponent(monomial, b);
                    pairs[a][b] += second == 0
                            ? 0
                            : size
                                    * new SplittableRandom(
                                                    64L * polynomial.coefficientNumbers[own[i]] + 8L * first + second)
                                            .nextDouble();
                }
            }
        }
    }

    boolean isCut(int line) {
        return (cut >> line & 1) != 0;
    }

    boolean agreesWith(int a, int b, SectorPolynomial other, int imageOfA, int imageOfB) {
        return Math.abs(pairs[a][b] - other.pairs[imageOfA][imageOfB]) < TOLERANCE;
    }

    /** The logarithms of the terms' contents, less the part that a rescaling of the Feynman parameters can change. */
    private double[] invariantLogarithms(GraphPolynomial polynomial, int[] own) {
        double[] logarithms = Arrays.stream(own)
                .mapToObj(polynomial.contents::get)
                .mapToDouble(content -> logarithm(content.numerator().leadingCoefficient())
                        - logarithm(content.denominator().leadingCoefficient()))
                .toArray();
        List<double[]> directions = new ArrayList<>();
        for (int line : lines) {
            double[] direction = Arrays.stream(own)
                    .mapToDouble(term -> GraphPolynomial.exponent(polynomial.monomials[term], line))
                    .toArray();
            directions.forEach(earlier -> project(direction, earlier));
            if (dot(direction, direction) > TOLERANCE) {
                directions.add(direction);
                project(logarithms, direction);
            }
        }
        return logarithms;
    }

    private static double logarithm(BigInteger positive) {
        int excess = Math.max(0, positive.bitLength() - Long.SIZE);
        return Math.log(positive.shiftRight(excess).doubleValue()) + excess * Math.log(2);
    }

    private static void project(double[] vector, double[] away) {
        double share = dot(vector, away) / dot(away, away);
        Arrays.setAll(vector, i -> vector[i] - share * away[i]);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
