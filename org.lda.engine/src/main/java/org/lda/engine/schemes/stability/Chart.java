package org.lda.engine.schemes.stability;

import org.lda.engine.algebra.Polynomial;
import org.lda.engine.real.Domain;

/** How a real variable gives a wave number k. */
public enum Chart {
    /** The variable is cos(k), which serves where nothing depends on the sign of k. */
    COSINE(Domain.UNIT),
    /** It is sin(k), which serves where nothing tells k from pi - k. */
    SINE(Domain.UNIT),
    /** It is tan(k/2), which always serves, but doubles the degrees and leaves out pi. */
    TANGENT(Domain.REAL),
    PI(Domain.ZERO),
    HALF_PI(Domain.ZERO),
    ZERO(Domain.ZERO);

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
     * exp(i n k) as four polynomials in the variable: the coefficients of 1, i, w and i w, where w is the square root of
     * 1 minus its square. For the tangent, it is multiplied by a positive factor that depends on the reach, the largest |n|.
     */
    Polynomial[] wave(int n, int reach, Polynomial variable) {
        Polynomial one = variable.one();
        Polynomial zero = one.plus(one.negate());
        Polynomial[] wave = {one, zero, zero, zero};
        if (this == TANGENT) {
            for (int done = 0; done < 2 * reach; done++) {
                Polynomial slope = done < reach + n ? variable : variable.negate();
                wave = new Polynomial[] {
                    wave[0].plus(wave[1].times(slope).negate()), wave[1].plus(wave[0].times(slope)), zero, zero
                };
            }
            return wave;
        }
        // With the sine s, exp(i k) is i (s - i w).
        Polynomial square = one.plus(variable.times(variable).negate());
        for (int done = 0; domain == Domain.UNIT && done < Math.abs(n); done++) {
            wave = new Polynomial[] {
                wave[0].times(variable).plus(wave[3].times(square).negate()),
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
