package org.lda.engine.sequences.terms;

import java.util.List;
import java.util.stream.Stream;

/** An expression in the integer variables as it was written. It has no value where one of its parts has none. */
public sealed interface Formula {
    default List<Formula> parts() {
        return List.of();
    }

    /** Itself and all within it. */
    default Stream<Formula> all() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(Formula::all));
    }

    default List<Call> calls() {
        return all().filter(Call.class::isInstance).map(Call.class::cast).toList();
    }

    record Known(Form form) implements Formula {}

    /** With the text by which an error names it. */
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

    record Call(int function, List<Formula> parts) implements Formula {}

    /** Over the integers between the bounds, which may be fractions. */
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
