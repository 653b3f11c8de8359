package org.lda.dsl.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.lda.dsl.model.Builtin;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.sequences.normal.Powers;
import org.lda.engine.sequences.terms.Affine;
import org.lda.engine.sequences.terms.Atom;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.Term;

/** Writes the forms and formulas of sequences. */
public final class SequencePrinter {
    private final Printer printer;
    private final DifferenceRing ring;
    private final Notation notation;

    public SequencePrinter(Printer printer) {
        this.printer = printer;
        ring = printer.ring;
        notation = printer.notation();
    }

    /** With the highest values of functions first. */
    public String form(Form form) {
        SumBuilder sum = new SumBuilder(notation);
        form.terms().keySet().stream()
                .sorted(Comparator.comparingLong(SequencePrinter::height).reversed())
                .forEach(term -> add(sum, term, form.coefficient(term), form.scalars()));
        return sum.toString();
    }

    private static long height(Term term) {
        return term.values()
                .mapToLong(value ->
                        value.arguments().stream().mapToLong(Affine::constant).sum())
                .max()
                .orElse(term.isOne() ? Long.MIN_VALUE : Long.MIN_VALUE + 1);
    }

    private void add(SumBuilder sum, Term term, Coefficient coefficient, Scalars scalars) {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        term.powers().entrySet().stream()
                .sorted(Comparator.comparing(power -> !(power.getKey() instanceof Atom.Geometric)))
                .forEach(power -> {
                    int exponent = Math.abs(power.getValue());
                    (power.getValue() > 0 ? above : below)
                            .add(
                                    power.getKey() instanceof Atom.Quadratic quadratic
                                            ? notation.symbolicPower(
                                                    notation.name(ring.variableName(scalars.base())),
                                                    argument(Powers.exponent(quadratic, scalars)
                                                            .times(scalars.number(exponent))))
                                            : printer.power(atom(power.getKey(), scalars), exponent));
                });
        if (below.isEmpty()) {
            printer.addTerm(sum, coefficient, above);
            return;
        }
        boolean isNegative = coefficient.numerator().signum() < 0;
        above.addAll(
                0,
                notation.coefficient(
                        printer.factorsOf(isNegative ? coefficient.numerator().negate() : coefficient.numerator()),
                        List.of()));
        below.addAll(0, printer.factorsOf(coefficient.denominator()));
        sum.add(isNegative, notation.fraction(printer.product(BigInteger.ONE, above), below));
    }

    private String atom(Atom atom, Scalars scalars) {
        Function<Affine, String> linear = form -> argument(scalars.of(form));
        if (atom instanceof Atom.Rising rising) {
            return rising.start().isOne()
                    ? notation.builtin(Builtin.FACTORIAL, List.of(linear.apply(rising.length())))
                    : notation.builtin(
                            Builtin.POCHHAMMER, List.of(argument(rising.start()), linear.apply(rising.length())));
        } else if (atom instanceof Atom.QRising rising) {
            return notation.builtin(
                    Builtin.QPOCHHAMMER,
                    List.of(
                            argument(rising.start()),
                            argument(scalars.basePower(scalars.affine(rising.step()))),
                            linear.apply(rising.length())));
        } else if (atom instanceof Atom.Factorial factorial) {
            return notation.builtin(Builtin.FACTORIAL, List.of(argument(factorial.argument())));
        } else if (atom instanceof Atom.Geometric geometric) {
            return notation.symbolicPower(tight(argument(geometric.ratio())), variable(geometric.exponent()));
        } else if (atom instanceof Atom.Value value) {
            return call(value.function(), value.arguments().stream().map(linear).toList());
        }
        Atom.Sum sum = (Atom.Sum) atom;
        return notation.builtin(
                Builtin.SUM,
                List.of(form(sum.summand()), variable(sum.over()), linear.apply(sum.from()), linear.apply(sum.to())));
    }

    /** As it was written, but for its polynomials. */
    public String formula(Formula formula) {
        if (formula instanceof Formula.Known known) {
            return form(known.form());
        } else if (formula instanceof Formula.Written written) {
            return formula(written.formula());
        } else if (formula instanceof Formula.Plus) {
            SumBuilder sum = new SumBuilder(notation);
            formula.parts().stream()
                    .map(this::formula)
                    .filter(part -> !part.matches("-?0"))
                    .forEach(part -> sum.add(part.startsWith("-"), part.startsWith("-") ? part.substring(1) : part));
            return sum.toString();
        } else if (formula instanceof Formula.Times) {
            return product(formula.parts());
        } else if (formula instanceof Formula.Power power) {
            String base = power.base() instanceof Formula.Known ? argument(power.base()) : formula(power.base());
            return notation.symbolicPower(
                    bare(power.base()) instanceof Formula.Call || bare(power.base()) instanceof Formula.Special
                            ? base
                            : tight(base),
                    argument(power.exponent()));
        } else if (formula instanceof Formula.Special special) {
            return notation.builtin(
                    Builtin.valueOf(special.function().name()),
                    special.parts().stream().map(this::argument).toList());
        } else if (formula instanceof Formula.Call call) {
            return call(
                    call.function(), call.parts().stream().map(this::argument).toList());
        } else if (formula instanceof Formula.Sum sum) {
            return notation.builtin(
                    Builtin.SUM,
                    List.of(formula(sum.summand()), variable(sum.over()), argument(sum.from()), argument(sum.to())));
        }
        return product(List.of(formula));
    }

    private String product(List<Formula> factors) {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        boolean isNegative = false;
        for (Formula factor : factors) {
            if (factor instanceof Formula.Inverse inverse) {
                below.add(tight(formula(inverse.divisor())));
            } else if (factor instanceof Formula.Known known
                    && known.form().coefficient(Term.ONE).negate().isOne()) {
                isNegative = !isNegative;
            } else {
                String text = formula(factor);
                above.add(text.startsWith("-") || isSum(text) ? notation.group(text) : text);
            }
        }
        String numerator = printer.product(BigInteger.ONE, above);
        return (isNegative ? "-" : "") + (below.isEmpty() ? numerator : notation.fraction(numerator, below));
    }

    /** Whether it has a sign outside all brackets. */
    private static boolean isSum(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += "([{".indexOf(text.charAt(i)) >= 0 ? 1 : ")]}".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
            if (depth == 0 && "+-".indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static Formula bare(Formula formula) {
        return formula instanceof Formula.Written written ? bare(written.formula()) : formula;
    }

    /** Safe as the base of a power. */
    private String tight(String text) {
        return text.matches("\\\\?[\\p{L}\\p{N}_]+") ? text : notation.group(text);
    }

    private String argument(Formula formula) {
        return formula instanceof Formula.Known known ? argument(known.form().coefficient(Term.ONE)) : formula(formula);
    }

    /** Multiplied out, and without what a notation puts around coefficients. */
    private String argument(Coefficient value) {
        String above = printer.expanded(value.numerator());
        return value.denominator().isOne()
                ? above
                : notation.fraction(
                        value.numerator().isTerm() ? above : notation.group(above),
                        List.of(tight(printer.expanded(value.denominator()))));
    }

    private String call(int function, List<String> arguments) {
        return notation.call(
                ring.functions().get(function),
                arguments.stream()
                        .map(each -> each.replace(" + ", "+").replace(" - ", "-"))
                        .toList());
    }

    private String variable(int variable) {
        return notation.name(ring.variableName(variable));
    }
}
