package org.lda.engine.schemes.stability;

import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.algebra.numbers.RealNumber;

/**
 * The k of a mode exp(i k x), in which x is the index.
 *
 * @param exact the value of the chart's variable, if that is rational
 */
public record WaveNumber(Chart chart, Optional<BigFraction> exact, double radians) {
    static WaveNumber of(Chart chart, RealNumber value) {
        return new WaveNumber(chart, value.rational(), chart.waveNumber(value.approximately()));
    }

    WaveNumber times(int factor) {
        return new WaveNumber(chart, exact, radians * factor);
    }

    /**
     * Returns k divided by pi, if that is rational. By Niven's theorem, a rational variable allows only the cases
     * tested here.
     */
    public Optional<BigFraction> ofPi() {
        return exact.filter(value -> value.abs().compareTo(BigFraction.ONE) <= 0
                        && value.multiply(chart == Chart.TANGENT ? 1 : 2)
                                .getDenominator()
                                .equals(BigInteger.ONE))
                .map(value -> new BigFraction(Math.round(6 * radians / Math.PI), 6L));
    }
}
