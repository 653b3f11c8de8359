package org.lda.engine.feynman.graph;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.feynman.family.Kinematics;

/**
 * Lines whose loop momenta cancel. An external leg makes up for the rest.
 *
 * @param incoming a bit for each line whose momentum flows in
 * @param leg the momentum that flows in from outside, by its factor of each external one
 */
record Vertex(int incoming, int outgoing, List<Coefficient> leg) {
    static Vertex empty(Kinematics kinematics) {
        return new Vertex(
                0,
                0,
                Collections.nCopies(
                        kinematics.externals().size(), kinematics.ring().number(0)));
    }

    int lines() {
        return incoming | outgoing;
    }

    Vertex reversed() {
        return new Vertex(
                outgoing, incoming, leg.stream().map(Coefficient::negate).toList());
    }

    Vertex joined(Vertex other) {
        return new Vertex(
                incoming | other.incoming,
                outgoing | other.outgoing,
                IntStream.range(0, leg.size())
                        .mapToObj(i -> leg.get(i).plus(other.leg.get(i)))
                        .toList());
    }

    boolean isOffShell(Kinematics kinematics) {
        return !kinematics
                .evaluated(LineMomentum.square(leg, kinematics.loops().size()))
                .isEmpty();
    }

    /** Grows with the external particles in the leg, of which one more carries the negative of all the others' momenta. */
    int complexity(Kinematics kinematics) {
        long particles = Stream.concat(leg.stream(), Stream.of(kinematics.ring().number(0)))
                .mapToLong(share ->
                        leg.stream().filter(factor -> !factor.equals(share)).count() + (share.isZero() ? 0 : 1))
                .min()
                .orElseThrow();
        return 2 * (int) particles + (isOffShell(kinematics) ? 1 : 0);
    }
}
