package org.lda.engine.sequences.terms;

import java.util.List;
import java.util.stream.Stream;

/**
 * An expression in the integer variables, as the user wrote it. Nothing in it is cancelled, because a formula has no
 * value wherever one of its parts has none: n/n is undefined at 0.
 */
public sealed interface Formula {
    default List<Formula> parts() {
        return List.of();
    }

    /** Returns this formula and all the formulas within it. */
    default Stream<Formula> all() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(Formula::all));
    }

    default List<Call> calls() {
        return all().filter(Call.class::isInstance).map(Call.class::cast).toList();
    }

    /** A part that is in normal form already, such as a polynomial. */
    record Known(NormalForm form) implements Formula {}

    /** A formula together with the text by which an error message quotes it. */
    record Written(String text, Formula formula) implements Formula {
        @Override
        public List<Formula> parts() {
            return List.of(formula);
        }
    }

    record Plus(List<Formula> parts) implements Formula {}

    record Times(List<Formula> parts) implements Formula {}

    record Inverse(Formula divisor) implements Formula {
        @Override
        public List<Formula> parts() {
            return List.of(divisor);
        }
    }

    record Power(Formula base, Formula exponent) implements Formula {
        @Override
        public List<Formula> parts() {
            return List.of(base, exponent);
        }
    }

    record Special(Builtin function, List<Formula> parts) implements Formula {}

    /** A value of one of a system's functions. The parts are its arguments. */
    record Call(int function, List<Formula> parts) implements Formula {}

    /** The sum over all integers between the bounds, which may be fractions. Its integer variable is {@code over}. */
    record Sum(Formula summand, int over, Formula from, Formula to) implements Formula {
        @Override
        public List<Formula> parts() {
            return List.of(summand, from, to);
        }
    }

    enum Builtin {
        BINOMIAL,
        FACTORIAL,
        POCHHAMMER,
        QBINOMIAL,
        QPOCHHAMMER
    }
}
