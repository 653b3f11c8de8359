package org.lda.engine.sequences.terms;

import java.util.List;
import org.lda.engine.algebra.Coefficient;

/** A factor that is no coefficient. Linear forms in it have no constant, so that shifts of a term are its multiples. */
public sealed interface Atom {
    boolean varies(int variable);

    /** Whether a shift only multiplies it by a coefficient. */
    default boolean isHypergeometric() {
        return true;
    }

    /** The rising factorial; for the start 1, the factorial of the length. */
    record Rising(Coefficient start, Affine length) implements Atom {
        @Override
        public boolean varies(int variable) {
            return length.slope(variable) != 0;
        }
    }

    /** The q-Pochhammer symbol, in the base q^step. */
    record QRising(Coefficient start, int step, Affine length) implements Atom {
        @Override
        public boolean varies(int variable) {
            return length.slope(variable) != 0;
        }
    }

    /** The factorial of a constant that is no integer. */
    record Factorial(Coefficient argument) implements Atom {
        @Override
        public boolean varies(int variable) {
            return false;
        }
    }

    /** A constant to the power of a variable. A term has one for each variable at most, with the exponent 1. */
    record Geometric(Coefficient ratio, int exponent) implements Atom {
        @Override
        public boolean varies(int variable) {
            return variable == exponent;
        }
    }

    /** q to the product of two variables; if they are the same k, to k*(k - 1)/2. */
    record Quadratic(int first, int second) implements Atom {
        /** Returns the exponent of q. */
        public Coefficient exponent(Scalars scalars) {
            Coefficient k = scalars.variable(first);
            return k.times(first == second ? k.minus(scalars.number(1)).dividedBy(scalars.number(2)) : scalars.variable(second));
        }

        @Override
        public boolean varies(int variable) {
            return variable == first || variable == second;
        }
    }

    /** A value of a system's function that its equations do not reduce. */
    record Value(int function, List<Affine> arguments) implements Atom {
        @Override
        public boolean varies(int variable) {
            return arguments.stream().anyMatch(argument -> argument.slope(variable) != 0);
        }

        @Override
        public boolean isHypergeometric() {
            return false;
        }
    }

    /** A sum that does not telescope to earlier ones. */
    record Sum(Form summand, int over, Affine from, Affine to) implements Atom {
        @Override
        public boolean varies(int variable) {
            return variable < over
                    && (from.slope(variable) != 0 || to.slope(variable) != 0 || summand.varies(variable));
        }

        @Override
        public boolean isHypergeometric() {
            return false;
        }
    }
}
