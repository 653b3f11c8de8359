package org.lda.engine.sequences.terms;

import java.util.List;
import org.lda.engine.algebra.Coefficient;

/**
 * A factor that is not a rational function, such as n!, 2^n or a sum. A {@link NormalForm} is a Laurent polynomial in
 * generators. The lengths of products have no constant term: (n + 1)! is written as (n + 1)*n!, so that terms which
 * differ by a shift have the same generators and can be added.
 */
public sealed interface Generator {
    /** Whether it depends on an integer variable. */
    boolean varies(int variable);

    /** Whether a shift only multiplies it by a rational function. */
    default boolean isHypergeometric() {
        return true;
    }

    /** The Pochhammer symbol start*(start + 1)*...*(start + length - 1). With the start 1 it is a factorial. */
    record Pochhammer(Coefficient start, AffineForm length) implements Generator {
        @Override
        public boolean varies(int variable) {
            return length.slope(variable) != 0;
        }
    }

    /** The q-Pochhammer symbol (1 - start)*(1 - start*q^step)*..., with {@code length} factors. */
    record QPochhammer(Coefficient start, int step, AffineForm length) implements Generator {
        @Override
        public boolean varies(int variable) {
            return length.slope(variable) != 0;
        }
    }

    /** The factorial of a constant that is not an integer, such as a parameter. */
    record Factorial(Coefficient argument) implements Generator {
        @Override
        public boolean varies(int variable) {
            return false;
        }
    }

    /**
     * A constant to the power of the integer variable {@code exponent}. A term has at most one for each variable, and
     * never a power of it, since (2^n)^2 is written as 4^n.
     */
    record Geometric(Coefficient ratio, int exponent) implements Generator {
        @Override
        public boolean varies(int variable) {
            return variable == exponent;
        }
    }

    /** For two different integer variables j and k, this is q^(j*k). If both are k, it is q^(k*(k - 1)/2). */
    record QuadraticPower(int first, int second) implements Generator {
        /** Returns the exponent of q. */
        public Coefficient exponent(CoefficientField field) {
            Coefficient k = field.variable(first);
            return k.times(
                    first == second ? k.minus(field.number(1)).dividedBy(field.number(2)) : field.variable(second));
        }

        @Override
        public boolean varies(int variable) {
            return variable == first || variable == second;
        }
    }

    /** A value of one of a system's functions, such as f(n + 1), that the system's equations do not reduce. */
    record Value(int function, List<AffineForm> arguments) implements Generator {
        @Override
        public boolean varies(int variable) {
            return arguments.stream().anyMatch(argument -> argument.slope(variable) != 0);
        }

        @Override
        public boolean isHypergeometric() {
            return false;
        }
    }

    /** A sum over the integer variable {@code over} that telescoping cannot express in the sums met before it. */
    record Sum(NormalForm summand, int over, AffineForm from, AffineForm to) implements Generator {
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
