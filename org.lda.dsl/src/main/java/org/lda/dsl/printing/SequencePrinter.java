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
import org.lda.engine.sequences.terms.Affine;
import org.lda.engine.sequences.terms.Atom;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula.Call;
import org.lda.engine.sequences.terms.Formula.Inverse;
import org.lda.engine.sequences.terms.Formula.Known;
import org.lda.engine.sequences.terms.Formula.Plus;
import org.lda.engine.sequences.terms.Formula.Power;
import org.lda.engine.sequences.terms.Formula.Special;
import org.lda.engine.sequences.terms.Formula.Sum;
import org.lda.engine.sequences.terms.Formula.Times;
import org.lda.engine.sequences.terms.Formula.Written;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.SequenceException;
import org.lda.engine.sequences.terms.Term;

/** Prints the normal forms of sequences, and their formulas as they were written. */
public final class SequencePrinter {
    private final Printer printer;
    private final DifferenceRing ring;
    private final IntegerRanges ranges;

    /** For results, whose indices start at 0. */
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

    /** An equation can hold at negative indices too. */
    public static SequencePrinter ofEquations(Printer printer) {
        return new SequencePrinter(
                printer, new IntegerRanges(printer.ring.indices().size(), List.of()));
    }

    /** With the highest values of functions first. */
    public Formula form(Form form) {
        return new Formula(tree(form), point -> new SequenceMeanings(ring, printer.meanings, point).of(form));
    }

    public List<Formula> forms(List<Form> forms) {
        return forms.stream().map(this::form).toList();
    }

    /** As it was written, but for its polynomials. */
    public Formula formula(org.lda.engine.sequences.terms.Formula formula) {
        return new Formula(tree(formula), point -> new SequenceMeanings(ring, printer.meanings, point).of(formula));
    }

    private Tree tree(Form form) {
        return new Tree.Sum(form.terms().keySet().stream()
                .sorted(Comparator.comparingLong(SequencePrinter::height).reversed())
                .map(term -> summand(term, form.coefficient(term), form.scalars()))
                .toList());
    }

    private static long height(Term term) {
        return term.values()
                .mapToLong(value ->
                        value.arguments().stream().mapToLong(Affine::constant).sum())
                .max()
                .orElse(term.isOne() ? Long.MIN_VALUE : Long.MIN_VALUE + 1);
    }

    private Tree.Summand summand(Term term, Coefficient coefficient, Scalars scalars) {
        List<Tree> above = new ArrayList<>();
        List<Tree> below = new ArrayList<>();
        term.powers().entrySet().stream()
                .sorted(Comparator.comparing(power -> !(power.getKey() instanceof Atom.Geometric)))
                .forEach(power -> (power.getValue() > 0 ? above : below)
                        .add(power(power.getKey(), Math.abs(power.getValue()), scalars)));
        return printer.coefficients.factors(coefficient).times(above, below);
    }

    private Tree power(Atom atom, int exponent, Scalars scalars) {
        return atom instanceof Atom.Quadratic quadratic
                ? new Tree.Power(
                        variable(scalars.base()),
                        argument(quadratic.exponent(scalars).times(scalars.number(exponent))))
                : Tree.power(tree(atom, scalars), exponent);
    }

    private Tree tree(Atom atom, Scalars scalars) {
        Function<Affine, Tree> linear = form -> argument(scalars.of(form));
        if (atom instanceof Atom.Rising rising) {
            return rising.start().isOne()
                    ? special(Builtin.FACTORIAL, linear.apply(rising.length()))
                    : special(Builtin.POCHHAMMER, argument(rising.start()), linear.apply(rising.length()));
        } else if (atom instanceof Atom.QRising rising) {
            return special(
                    Builtin.QPOCHHAMMER,
                    argument(rising.start()),
                    argument(scalars.basePower(scalars.affine(rising.step()))),
                    linear.apply(rising.length()));
        } else if (atom instanceof Atom.Factorial factorial) {
            return special(Builtin.FACTORIAL, argument(factorial.argument()));
        } else if (atom instanceof Atom.Geometric geometric) {
            return new Tree.Power(argument(geometric.ratio()), variable(geometric.exponent()));
        } else if (atom instanceof Atom.Value value) {
            return new Tree.Call(
                    ring.functions().get(value.function()),
                    value.arguments().stream().map(linear).toList());
        }
        Atom.Sum sum = (Atom.Sum) atom;
        Function<Affine, Known> bound = form -> new Known(Form.of(scalars, scalars.of(form)));
        return summation(new Sum(new Known(sum.summand()), sum.over(), bound.apply(sum.from()), bound.apply(sum.to())));
    }

    private Tree special(Builtin function, Tree... arguments) {
        requireVisible(function);
        return new Tree.Special(function, List.of(arguments), false);
    }

    /** The printed name would be taken for the user's function, and the formula would mean something else. */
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

    /** Whether it is 0 or -0, as the right side of an equation often is. */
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

    /** Multiplied out, and without what a notation puts around coefficients. */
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
