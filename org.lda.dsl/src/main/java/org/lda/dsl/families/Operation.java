package org.lda.dsl.families;

import java.util.List;
import java.util.Optional;
import org.lda.dsl.notation.CalculusPrinter;
import org.lda.dsl.notation.Printer;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.feynman.calculus.Derivatives;
import org.lda.engine.feynman.calculus.DimensionShift;
import org.lda.engine.feynman.family.FamilySet;

/** What a command does to its targets before they are reduced. */
public sealed interface Operation {
    /** The {@code command} of the JSON result. */
    String name();

    List<LinearPolynomial> applyTo(List<LinearPolynomial> targets, FamilySet families);

    /** What the normal form equals. */
    String subject(LinearPolynomial target, Printer printer);

    /** For another program, which gets the values alone. */
    Optional<String> legend();

    record Itself() implements Operation {
        @Override
        public String name() {
            return "reduce";
        }

        @Override
        public List<LinearPolynomial> applyTo(List<LinearPolynomial> targets, FamilySet families) {
            return targets;
        }

        @Override
        public String subject(LinearPolynomial target, Printer printer) {
            return printer.linear(target);
        }

        @Override
        public Optional<String> legend() {
            return Optional.empty();
        }
    }

    record Derivative(int parameter, String variable) implements Operation {
        @Override
        public String name() {
            return "derivative";
        }

        @Override
        public List<LinearPolynomial> applyTo(List<LinearPolynomial> targets, FamilySet families) {
            return targets.stream()
                    .map(new Derivatives(families, parameter)::of)
                    .toList();
        }

        @Override
        public String subject(LinearPolynomial target, Printer printer) {
            return new CalculusPrinter(printer).derivative(printer.linear(target), variable);
        }

        @Override
        public Optional<String> legend() {
            return Optional.of("The derivative in " + variable + " of each expression.");
        }
    }

    record LowerDimension() implements Operation {
        @Override
        public String name() {
            return "dimension shift";
        }

        @Override
        public List<LinearPolynomial> applyTo(List<LinearPolynomial> targets, FamilySet families) {
            return targets.stream()
                    .map(target -> DimensionShift.of(target, families))
                    .toList();
        }

        @Override
        public String subject(LinearPolynomial target, Printer printer) {
            return new CalculusPrinter(printer).atLowerDimension(target);
        }

        @Override
        public Optional<String> legend() {
            return Optional.of("Each expression in d - 2 dimensions, by the masters in d.");
        }
    }
}
