package org.lda.dsl.ide.pictures;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;

/**
 * A plane of monomials that a picture shows. They have the origin's function, two indices vary, and the other indices
 * are as in the origin. In a ring with one index, {@code up} is -1.
 */
public record Slice(Monomial origin, int across, int up) {
    /** Returns the plane through a monomial in which the first two indices vary. */
    public static Slice through(Monomial monomial) {
        return new Slice(monomial, 0, monomial.shift().size() > 1 ? 1 : -1);
    }

    Monomial at(int column, int row) {
        var shift = origin.shift().with(across, column);
        return new Monomial(origin.function(), up < 0 ? shift : shift.with(up, row));
    }

    int column(Monomial monomial) {
        return monomial.shift().get(across);
    }

    int row(Monomial monomial) {
        return up < 0 ? 0 : monomial.shift().get(up);
    }

    boolean contains(Monomial monomial) {
        return at(column(monomial), row(monomial)).equals(monomial);
    }

    /** Names the plane, as in "f(x+·, y+·, z+2)". */
    String title(DifferenceRing ring) {
        GridFunction function = GridFunction.of(ring, origin.function());
        List<String> arguments = new ArrayList<>();
        for (int index = 0; index < ring.indices().size(); index++) {
            String name = ring.indices().get(index);
            BigFraction position = function.position(isVarying(index) ? ring.noShift() : origin.shift(), index);
            if (function.dependsOn(index)) {
                arguments.add(GridFunction.argument(name, position) + (isVarying(index) ? "+·" : ""));
            }
        }
        return function.name() + "(" + String.join(", ", arguments) + ")";
    }

    private boolean isVarying(int index) {
        return index == across || index == up;
    }
}
