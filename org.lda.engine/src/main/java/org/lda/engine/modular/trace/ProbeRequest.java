package org.lda.engine.modular.trace;

import org.lda.engine.modular.kernel.Kernel;

/** Up to {@link Kernel#FUNCTIONS} functions at some points, with a row for their values at each. */
public final class ProbeRequest {
    public final int[] functions;
    /** Positions in the list of points. */
    public final int[] points;

    public final double[] values;

    public ProbeRequest(int[] functions, int[] points) {
        this.functions = functions;
        this.points = points;
        values = new double[points.length * Kernel.FUNCTIONS];
    }
}
