package org.lda.engine.algebra;

import org.lda.engine.Internal;
import org.lda.engine.Meter;

/** A meter that puts its own price on a gcd. Other meters let gcds pass, since their cost is hard to foresee. */
@Internal
public interface GcdMeter extends Meter {
    /** Called before the gcd of two expanded polynomials, and the divisions by it. */
    void beforeGcd(Polynomial a, Polynomial b);
}
