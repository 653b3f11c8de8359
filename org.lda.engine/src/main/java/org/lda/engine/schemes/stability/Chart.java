package org.lda.engine.schemes.stability;

import java.util.List;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.real.Domain;

/**
 * How a real variable stands for a wave number k, so that a statement about exp(i k) becomes one about real
 * polynomials. The last three charts are single values of k.
 */
public enum Chart {
    /** The variable is cos(k), which serves where nothing depends on the sign of k. */
    COSINE(Domain.UNIT),
    /** The variable is sin(k), which serves where nothing distinguishes k from pi - k. */
    SINE(Domain.UNIT),
    /** The variable is tan(k/2), which always serves, but doubles the degrees and leaves out pi. */
    TANGENT(Domain.REAL),
    PI(Domain.ZERO),
    HALF_PI(Domain.ZERO),
    ZERO(Domain.ZERO);

    /**
     * A real polynomial in the chart's variable, perhaps times i, and perhaps times the root w of 1 minus its square.
     */
    record Term(Polynomial coefficient, boolean isImaginary, boolean hasRoot) {}

    final Domain domain;

    Chart(Domain domain) {
        this.domain = domain;
    }

    double waveNumber(double value) {
        return switch (this) {
            case COSINE -> Math.acos(value);
            case SINE -> Math.asin(value);
            case TANGENT -> 2 * Math.atan(value);
            case PI -> Math.PI;
            case HALF_PI -> Math.PI / 2;
            case ZERO -> 0;
        };
    }

    /**
     * Writes exp(i n k) as a sum of four terms in the chart's variable. For the tangent, the sum is multiplied by a
     * positive factor that clears its denominator, and depends only on the reach, which is the largest |n|.
     */
    List<Term> wave(int n, int reach, Polynomial variable) {
        Polynomial[] parts = coefficients(n, reach, variable);
        return List.of(
                new Term(parts[0], false, false),
                new Term(parts[1], true, false),
                new Term(parts[2], false, true),
                new Term(parts[3], true, true));
    }

    /** Returns the coefficients of 1, i, w and i w, in this order. */
    private Polynomial[] coefficients(int n, int reach, Polynomial variable) {
        Polynomial one = variable.one();
        Polynomial zero = variable.number(0);
        Polynomial[] wave = {one, zero, zero, zero};
        if (this == TANGENT) {
            for (int done = 0; done < 2 * reach; done++) {
                Polynomial slope = done < reach + n ? variable : variable.negate();
                wave = new Polynomial[] {
                    wave[0].minus(wave[1].times(slope)), wave[1].plus(wave[0].times(slope)), zero, zero
                };
            }
            return wave;
        }
        // With the sine s, exp(i k) is i (s - i w).
        Polynomial square = one.minus(variable.pow(2));
        for (int done = 0; domain == Domain.UNIT && done < Math.abs(n); done++) {
            wave = new Polynomial[] {
                wave[0].times(variable).minus(wave[3].times(square)),
                zero,
                zero,
                wave[3].times(variable).plus(wave[0])
            };
        }
        wave[3] = (n < 0) == (this == SINE) ? wave[3] : wave[3].negate();
        int quarters = this == PI ? 2 : this == HALF_PI || this == SINE ? 1 : 0;
        for (int done = 0; done < Math.floorMod(n * quarters, 4); done++) {
            wave = new Polynomial[] {wave[1].negate(), wave[0], wave[3].negate(), wave[2]};
        }
        return wave;
    }
}
