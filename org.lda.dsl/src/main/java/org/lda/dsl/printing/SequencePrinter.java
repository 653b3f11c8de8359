package org.lda.dsl.printing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Tree;
import org.lda.dsl.model.Builtin;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.sequences.terms.AffineForm;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula.Call;
import org.lda.engine.sequences.terms.Formula.Inverse;
import org.lda.engine.sequences.terms.Formula.Known;
import org.lda.engine.sequences.terms.Formula.Plus;
import org.lda.engine.sequences.terms.Formula.Power;
import org.lda.engine.sequences.terms.Formula.Special;
import org.lda.engine.sequences.terms.Formula.Sum;
import org.lda.engine.sequences.terms.Formula.Times;
import org.lda.engine.sequences.terms.Formula.Written;
import org.lda.engine.sequences.terms.Generator;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.SequenceException;
import org.lda.engine.sequences.terms.Term;

/** Turns the engine's normal forms and formulas of sequences into formulas that can be printed. */
public final class SequencePrinter {
    private final Printer printer;
    private final DifferenceRing ring;
    private final IntegerRanges ranges;

    /** Makes a printer for results, whose indices are never negative. */
    public SequencePrinter(Printer printer) {
        this(
                printer,
                new IntegerRanges(
                        printer.ring.indices().size(),
                        IntStream.range(0, printer.ring.indices().size())
                                .boxed()
                                .toList()));
    }

    private SequencePrinter(Printer printer, IntegerRanges ranges) {
        this.printer = printer;
        this.ranges = ranges;
        ring = printer.ring;
    }

    /** Makes a printer for a system's equations, which can hold at negative indices too. */
    public static SequencePrinter ofEquations(Printer printer) {
        return new SequencePrinter(
                printer, new IntegerRanges(printer.ring.indices().size(), List.of()));
    }

    /** Prints a normal form, with the highest values of functions first. */
    public Formula form(NormalForm form) {
        return new Formula(tree(form), point -> new SequenceMeanings(ring, printer.meanings, point).of(form));
    }

    public List<Formula> forms(List<NormalForm> forms) {
        return forms.stream().map(this::form).toList();
    }

    /** Prints a formula as it was written, except that its polynomials are multiplied out. */
    public Formula formula(org.lda.engine.sequences.terms.Formula formula) {
        return new Formula(tree(formula), point -> new SequenceMeanings(ring, printer.meanings, point).of(formula));
    }

    private Tree tree(NormalForm form) {
        return new Tree.Sum(form.terms().keySet().stream()
                .sorted(Comparator.comparingLong(SequencePrinter::height).reversed())
                .map(term -> summand(term, form.coefficient(term), form.field()))
                .toList());
    }

    private static long height(Term term) {
        return term.values()
                .mapToLong(value -> value.arguments().stream()
                        .mapToLong(AffineForm::constant)
                        .sum())
                .max()
                .orElse(term.isOne() ? Long.MIN_VALUE : Long.MIN_VALUE + 1);
    }

    private Tree.Summand summand(Term term, Coefficient coefficient, CoefficientField field) {
        List<Tree> above = new ArrayList<>();
        List<Tree> below = new ArrayList<>();
        term.powers().entrySet().stream()
                .sorted(Comparator.comparing(power -> !(power.getKey() instanceof Generator.Geometric)))
                .forEach(power -> (power.getValue() > 0 ? above : below)
                        .add(power(power.getKey(), Math.abs(power.getValue()), field)));
        return printer.coefficients.factors(coefficient).times(above, below);
    }

    private Tree power(Generator generator, int exponent, CoefficientField field) {
        return generator instanceof Generator.QuadraticPower quadratic
                ? new Tree.Power(
                        variable(field.base()),
                        argument(quadratic.exponent(field).times(field.number(exponent))))
                : Tree.power(tree(generator, field), exponent);
    }

    private Tree tree(Generator generator, CoefficientField field) {
        Function<AffineForm, Tree> linear = form -> argument(field.of(form));
        if (generator instanceof Generator.Pochhammer rising) {
            return rising.start().isOne()
                    ? special(Builtin.FACTORIAL, linear.apply(rising.length()))
                    : special(Builtin.POCHHAMMER, argument(rising.start()), linear.apply(rising.length()));
        } else if (generator instanceof Generator.QPochhammer rising) {
            return special(
                    Builtin.QPOCHHAMMER,
                    argument(rising.start()),
                    argument(field.basePower(field.affine(rising.step()))),
                    linear.apply(rising.length()));
        } else if (generator instanceof Generator.Factorial factorial) {
            return special(Builtin.FACTORIAL, argument(factorial.argument()));
        } else if (generator instanceof Generator.Geometric geometric) {
            return new Tree.Power(argument(geometric.ratio()), variable(geometric.exponent()));
        } else if (generator instanceof Generator.Value value) {
            return new Tree.Call(
                    ring.functions().get(value.function()),
                    value.arguments().stream().map(linear).toList());
        }
        Generator.Sum sum = (Generator.Sum) generator;
        Function<AffineForm, Known> bound = form -> new Known(NormalForm.of(field, field.of(form)));
        return summation(new Sum(new Known(sum.summand()), sum.over(), bound.apply(sum.from()), bound.apply(sum.to())));
    }

    private Tree special(Builtin function, Tree... arguments) {
        requireVisible(function);
        return new Tree.Special(function, List.of(arguments), false);
    }

    /**
     * Refuses a built-in function whose name the user has given to another, since the printed formula would mean
     * something else.
     */
    private void requireVisible(Builtin function) {
        if (ring.functions().contains(function.word())) {
            throw SequenceException.unsupported("needs the built-in " + function.word()
                    + " in its result, but another function has that name here. Rename that function");
        }
    }

    private Tree tree(org.lda.engine.sequences.terms.Formula formula) {
        if (formula instanceof Known known) {
            return tree(known.form());
        } else if (formula instanceof Written written) {
            return tree(written.formula());
        } else if (formula instanceof Plus) {
            return new Tree.Sum(formula.parts().stream()
                    .filter(part -> !isZero(part))
                    .map(part -> new Tree.Summand(false, tree(part)))
                    .toList());
        } else if (formula instanceof Power power) {
            return new Tree.Power(argument(power.base()), argument(power.exponent()));
        } else if (formula instanceof Special special) {
            return special(special);
        } else if (formula instanceof Call call) {
            return new Tree.Call(
                    ring.functions().get(call.function()),
                    call.parts().stream().map(this::argument).toList());
        } else if (formula instanceof Sum sum) {
            return summation(sum);
        }
        return product(formula instanceof Times ? formula.parts() : List.of(formula));
    }

    /** Whether a formula is 0 or -0, as the right side of an equation often is. */
    private static boolean isZero(org.lda.engine.sequences.terms.Formula formula) {
        return formula instanceof Known known
                ? known.form().isZero()
                : formula instanceof Times
                        && formula.parts().stream().allMatch(Known.class::isInstance)
                        && formula.parts().stream().anyMatch(SequencePrinter::isZero);
    }

    private Tree special(Special special) {
        Builtin function = builtin(special);
        boolean mayBothBeNegative = (function == Builtin.BINOMIAL || function == Builtin.QBINOMIAL)
                && special.parts().stream()
                        .limit(2)
                        .allMatch(part ->
                                scalar(part).map(ranges::mayBeNegativeInteger).orElse(true));
        return new Tree.Special(
                function, special.parts().stream().map(this::argument).toList(), mayBothBeNegative);
    }

    /** Returns the language's built-in function for a special function of the engine. */
    static Builtin builtin(Special special) {
        return switch (special.function()) {
            case BINOMIAL -> Builtin.BINOMIAL;
            case FACTORIAL -> Builtin.FACTORIAL;
            case POCHHAMMER -> Builtin.POCHHAMMER;
            case QBINOMIAL -> Builtin.QBINOMIAL;
            case QPOCHHAMMER -> Builtin.QPOCHHAMMER;
        };
    }

    private Tree summation(Sum sum) {
        requireVisible(Builtin.SUM);
        Optional<Coefficient> from = scalar(sum.from());
        Optional<Coefficient> to = scalar(sum.to());
        return new Tree.Summation(
                new SequencePrinter(printer, ranges.within(sum.over(), from)).tree(sum.summand()),
                ring.variableName(sum.over()),
                new Tree.Bound(
                        argument(sum.from()), from.filter(ranges::isWhole).isPresent()),
                new Tree.Bound(argument(sum.to()), to.filter(ranges::isWhole).isPresent()),
                from.isEmpty() || to.isEmpty() || ranges.mayBeReversed(from.get(), to.get()));
    }

    private Tree product(List<org.lda.engine.sequences.terms.Formula> factors) {
        List<Tree> above = new ArrayList<>();
        List<Tree> below = new ArrayList<>();
        boolean isNegative = false;
        for (var factor : factors) {
            if (factor instanceof Inverse inverse) {
                below.add(tree(inverse.divisor()));
            } else if (scalar(factor).filter(value -> value.negate().isOne()).isPresent()) {
                isNegative = !isNegative;
            } else {
                above.add(tree(factor));
            }
        }
        Tree numerator = new Tree.Product(above);
        return Tree.signed(
                isNegative, below.isEmpty() ? numerator : new Tree.Quotient(numerator, new Tree.Product(below)));
    }

    private static Optional<Coefficient> scalar(org.lda.engine.sequences.terms.Formula formula) {
        return formula instanceof Known known ? known.form().scalar() : Optional.empty();
    }

    private Tree argument(org.lda.engine.sequences.terms.Formula formula) {
        return scalar(formula).map(this::argument).orElseGet(() -> tree(formula));
    }

    /** Prints an argument multiplied out, and without the marks that a notation puts around coefficients. */
    private Tree argument(Coefficient value) {
        if (value.denominator().isOne()) {
            return printer.coefficients.expanded(value.numerator());
        }
        boolean isNegative = value.numerator().isTerm() && value.numerator().signum() < 0;
        return Tree.signed(
                isNegative,
                new Tree.Quotient(
                        printer.coefficients.expanded(
                                isNegative ? value.numerator().negate() : value.numerator()),
                        printer.coefficients.expanded(value.denominator())));
    }

    private Tree variable(int variable) {
        return new Tree.Name(ring.variableName(variable));
    }
}
