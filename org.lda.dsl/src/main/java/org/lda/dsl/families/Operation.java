package org.lda.dsl.families;

import java.util.List;
import java.util.Optional;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Phrase;
import org.lda.dsl.printing.Printer;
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
    Phrase subject(LinearPolynomial target, Printer printer);

    /** Says what the values are, for an export, which has only the values and not the left sides. */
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
        public Phrase subject(LinearPolynomial target, Printer printer) {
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
        public Phrase subject(LinearPolynomial target, Printer printer) {
            return printer.linear(target).derivative(variable);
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
            return targets.stream().map(new DimensionShift(families)::of).toList();
        }

        @Override
        public Phrase subject(LinearPolynomial target, Printer printer) {
            Formula formula = printer.linear(target);
            return Phrase.of(
                            target.terms().size() > 1 ? formula.grouped() : formula,
                            new Phrase.Words("at"),
                            Formula.name("d"))
                    .then(" - 2");
        }

        @Override
        public Optional<String> legend() {
            return Optional.of("Each expression in d - 2 dimensions, by the masters in d.");
        }
    }
}
