package org.lda.engine.checkpoint.format1;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.RecoveredFraction;
import org.lda.engine.parallel.Workers;

/**
 * Builds rational functions from the factors and terms of an image, and from coefficients recovered over the rationals.
 */
final class Candidate {
    private final Image image;
    private final int variables;
    private final Polynomial[] polynomials;
    private final BigInteger[] divisors;

    Candidate(Image image, List<RecoveredFraction[]> coefficients, int variables, Workers workers) {
        this.image = image;
        this.variables = variables;
        this.polynomials = new Polynomial[coefficients.size()];
        this.divisors = new BigInteger[coefficients.size()];
        workers.forEach(polynomials.length, i -> {
            BigInteger[] integers = RecoveredFraction.cleared(coefficients.get(i));
            divisors[i] = integers[integers.length - 1];
            polynomials[i] = Polynomial.of(
                    variables, image.polynomials().get(i).exponents, Arrays.copyOf(integers, integers.length - 1));
        });
    }

    List<Coefficient> functions(IntFunction<UnaryOperator<Coefficient>> restorers, Workers workers) {
        Coefficient[] functions = new Coefficient[image.prefactors().size()];
        workers.forEach(functions.length, i -> functions[i] = restorers.apply(i).apply(function(i)));
        return List.of(functions);
    }

    /**
     * Builds one function. Each shared denominator had a coefficient 1, so it is primitive once its fractions are
     * cleared. The numbers that cleared them go into the numerator.
     */
    private Coefficient function(int function) {
        List<Polynomial> above = new ArrayList<>();
        List<Polynomial> below = new ArrayList<>();
        Image.Prefactor prefactor = image.prefactors().get(function);
        BigInteger scale = BigInteger.ONE;
        for (var power : prefactor.denominators().entrySet()) {
            below.addAll(Collections.nCopies(-power.getValue(), polynomials[power.getKey()]));
            scale = scale.multiply(divisors[power.getKey()].pow(-power.getValue()));
        }
        prefactor
                .linear()
                .forEach((form, exponent) ->
                        (exponent > 0 ? above : below).addAll(Collections.nCopies(Math.abs(exponent), form)));
        BigInteger common = scale.gcd(divisors[function]);
        above.add(polynomials[function]);
        above.add(Polynomial.constant(variables, scale.divide(common)));
        below.add(Polynomial.constant(variables, divisors[function].divide(common)));
        return Coefficient.ofCoprime(Polynomial.product(above), Polynomial.product(below));
    }
}
