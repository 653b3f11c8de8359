package org.lda.engine.schemes.stability;

import org.apache.commons.math3.fraction.BigFraction;

import java.util.Optional;
import org.lda.engine.real.RealNumber;
/**
 * The k of a mode exp(i k x), in which x is the index.
 *
 * @param exact the variable of the chart, if that is rational
 * @param multiple k is so many times what the chart gives, where the grid has been refined
 */
public record WaveNumber(Chart chart, Optional<BigFraction> exact, int multiple, double radians) {
    static WaveNumber of(Chart chart, RealNumber value) {
        return new WaveNumber(chart, value.rational(), 1, chart.waveNumber(value.approximately()));
    }

    WaveNumber times(int factor) {
        return new WaveNumber(chart, exact, multiple * factor, radians * factor);
    }
}
