package org.lda.engine.algebra;

import org.lda.engine.Internal;

/**
 * What a variable or a function of a ring stands for, where that is more than its name. Code asks the ring for a role,
 * and never reads one from a name or a position.
 */
@Internal
public sealed interface Role permits Role.Kind, Role.Power, GridFunction {
    enum Kind implements Role {
        /** The parameter that is the dimension of space-time. */
        DIMENSION,
        /** A parameter that shrinks with the mesh of a scheme. */
        STEP,
        /** The function that is the constant 1, with which equations with right-hand sides become homogeneous. */
        UNIT,
        /** A function that is the reciprocal of something by which a nonlinear system divides. */
        RECIPROCAL
    }

    /** A parameter such as q^n: the base of q-shifts to the power of an index. Both are variables of the same ring. */
    record Power(String base, String index) implements Role {
        /** The name under which a ring lists it. No user can declare such a name. */
        public String label() {
            return base + "^" + index;
        }
    }
}
