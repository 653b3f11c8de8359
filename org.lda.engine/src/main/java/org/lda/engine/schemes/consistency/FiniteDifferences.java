package org.lda.engine.schemes.consistency;

import java.util.List;
import java.util.stream.Stream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.schemes.limits.Mesh;

/**
 * One way to replace derivatives by differences. Each pair of derivatives along an index becomes the second central
 * difference.
 *
 * @param sides for each index, how a remaining single derivative is taken: -1 for backward, 0 for central and 1 for
 *     forward
 */
record FiniteDifferences(Mesh mesh, Shift sides) {
    /** The choices triple with each index, so any indices beyond this many keep central differences. */
    private static final int MOST_FREE = 4;

    static List<FiniteDifferences> all(Mesh mesh) {
        List<Shift> all = List.of(mesh.ring().noShift());
        for (int index = 0; index < Math.min(mesh.steps().size(), MOST_FREE); index++) {
            int along = index;
            all = all.stream()
                    .flatMap(start -> Stream.of(1, 0, -1).map(side -> start.with(along, side)))
                    .toList();
        }
        return all.stream().map(sides -> new FiniteDifferences(mesh, sides)).toList();
    }

    /** Returns a difference polynomial that tends to the given differential one. */
    DifferencePolynomial of(DifferencePolynomial differential, Meter meter) {
        return differential.mapCoefficients(mesh::inIndices).substituted(this::of, (a, b) -> {
            meter.spend(a.words() * b.words());
            return a.times(b);
        });
    }

    private DifferencePolynomial of(Monomial derivative) {
        DifferenceRing ring = mesh.ring();
        DifferencePolynomial result =
                DifferencePolynomial.term(ring.number(1), new Monomial(derivative.function(), ring.noShift()));
        for (int index = 0; index < sides.size(); index++) {
            int order = derivative.shift().get(index);
            for (int done = 0; done < order; done++) {
                int side = done == order - 1 && order % 2 == 1 ? sides.get(index) : 1 - 2 * (done % 2);
                result = result.shifted(ring.noShift().with(index, side < 0 ? 0 : 1))
                        .minus(result.shifted(ring.noShift().with(index, side > 0 ? 0 : -1)))
                        .times(mesh.steps()
                                .get(index)
                                .times(ring.number(side == 0 ? 2 : 1))
                                .inverse());
            }
        }
        return result;
    }
}
