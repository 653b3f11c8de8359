package org.lda.engine.schemes.stability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.schemes.stages.Scheme;

/**
 * The amplification factors in floating point, for pictures and for the size of a growth. No verdict rests on them.
 *
 * @param minimal the polynomial whose roots in z are the factors; its parameters are the dimensionless groups
 * @param refinement for each index, the number of parts into which the polynomial's grid divides one step
 */
public record Amplification(Polynomial minimal, SymbolVariables variables, List<Integer> refinement) {
    private static final int ITERATIONS = 300;

    /** Returns the degree in z, which bounds the number of factors. */
    public int degree() {
        return minimal.degree(variables.amplification());
    }

    /** Returns into how many steps the polynomial divides one dimension of space. */
    public int refinementOf(int dimension) {
        return refinement.get(SymbolVariables.indexOf(dimension));
    }

    /** Returns the moduli of the factors for one whole step in time, largest first. */
    public List<Double> moduli(List<Double> parameters, List<Double> waveNumbers) {
        int time = variables.amplification();
        Complex[] coefficients = new Complex[minimal.degree(time) + 1];
        Arrays.fill(coefficients, Complex.ZERO);
        minimal.forEachTerm((term, number) -> {
            double size = number.doubleValue();
            double angle = 0;
            for (int parameter = 0; parameter < variables.parameters(); parameter++) {
                size *= Math.pow(parameters.get(parameter), term[parameter]);
            }
            for (int dimension = 0; dimension < variables.dimensions(); dimension++) {
                angle += term[variables.wave(dimension)] * waveNumbers.get(dimension) / refinementOf(dimension);
            }
            coefficients[term[time]] =
                    coefficients[term[time]].add(new Complex(size * Math.cos(angle), size * Math.sin(angle)));
        });
        int lowest = minimal.lowestDegree(time);
        return Arrays.stream(roots(Arrays.copyOfRange(coefficients, lowest, coefficients.length)))
                .map(root ->
                        root.isNaN() ? Double.POSITIVE_INFINITY : Math.pow(root.abs(), refinement.get(Scheme.TIME)))
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /**
     * Writes the polynomial as a difference operator, with a shift for z and for each wave, and with the groups put in.
     * On a refined grid the shifts would not be whole, so the result is empty.
     */
    public Optional<LinearPolynomial> operator(List<Coefficient> groups, DifferenceRing ring) {
        Map<Monomial, Coefficient> terms = new HashMap<>();
        minimal.forEachTerm((term, number) -> terms.merge(
                new Monomial(0, Shift.tabulate(refinement.size(), index -> term[variables.ofIndex(index)])),
                IntStream.range(0, groups.size())
                        .mapToObj(i -> groups.get(i).pow(term[i]))
                        .reduce(ring.number(number), Coefficient::times),
                Coefficient::plus));
        return refinement.stream().allMatch(parts -> parts == 1)
                ? Optional.of(new LinearPolynomial(terms))
                : Optional.empty();
    }

    /** Finds all complex roots at once, by the iteration of Weierstrass, Durand and Kerner. */
    private static Complex[] roots(Complex[] coefficients) {
        int degree = coefficients.length - 1;
        Complex[] roots = new Complex[degree];
        Arrays.setAll(roots, i -> new Complex(0.4, 0.9).pow(i + 1));
        double change = 1;
        for (int done = 0; done < ITERATIONS && change > 1e-14; done++) {
            change = 0;
            for (int i = 0; i < degree; i++) {
                Complex value = coefficients[degree];
                Complex slope = value;
                for (int j = degree - 1; j >= 0; j--) {
                    value = value.multiply(roots[i]).add(coefficients[j]);
                    slope = j == i ? slope : slope.multiply(roots[i].subtract(roots[j]));
                }
                Complex step = value.abs() == 0 ? value : value.divide(slope);
                roots[i] = roots[i].subtract(step);
                change = Math.max(change, step.abs());
            }
        }
        return roots;
    }
}
