package org.lda.dsl.sequences;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.answers.Display;
import org.lda.dsl.expressions.Calls;
import org.lda.dsl.expressions.Evaluator;
import org.lda.dsl.expressions.Literals;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.expressions.Value;
import org.lda.dsl.lda.Application;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.Group;
import org.lda.dsl.lda.Literal;
import org.lda.dsl.lda.Power;
import org.lda.dsl.lda.Product;
import org.lda.dsl.lda.Signed;
import org.lda.dsl.lda.Sum;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.Builtin;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Powers;
import org.lda.dsl.model.Sequences;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Lines;
import org.lda.dsl.text.Signs;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Shift;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.Term;

/**
 * Lowers expressions to the engine's formulas. Only polynomials are multiplied out, because cancelling a fraction would
 * hide a pole.
 */
final class FormulaLowering {
    private static final int LONGEST_QUOTE = 80;

    private final CommandRing commandRing;
    private final CoefficientField field;
    private final Map<Symbol, Coefficient> settings;

    /** The indices along which the expression runs, in the order of their integer variables. */
    private final List<String> indices;

    /** The shift that the operators around the expression apply to those indices. */
    private final Shift shift;

    private final Evaluator evaluator;

    FormulaLowering(CommandRing commandRing, Map<Symbol, Coefficient> settings, List<String> indices, Shift shift) {
        this.commandRing = commandRing;
        this.field = commandRing.field();
        this.settings = settings;
        this.indices = indices;
        this.shift = shift;
        evaluator = new Evaluator(commandRing.ring(), this::meaning);
    }

    private Optional<Coefficient> meaning(Symbol symbol) {
        if (symbol.eContainer() instanceof Call sum) {
            return Optional.of(field.variable(CommandRing.variableOf(sum, indices)));
        }
        int index = indices.indexOf(symbol.getName());
        return index < 0
                ? Optional.ofNullable(settings.get(symbol))
                : Optional.of(field.variable(index).plus(field.number(shift.get(index))));
    }

    static String quote(EObject object) {
        return Lines.abridged(Syntax.text(object).replace(";", ""), LONGEST_QUOTE);
    }

    /** Lowers an equation to its left side minus its right side. */
    Formula of(Equation equation) {
        return equation.getRight() == null
                ? of(equation.getLeft())
                : new Formula.Plus(List.of(of(equation.getLeft()), signed("-", equation.getRight())));
    }

    Formula of(Expression expression) {
        if (isPolynomial(Refusal.require(expression))) {
            return known(evaluator.polynomial(expression).terms().values().stream()
                    .findFirst()
                    .orElse(field.number(0)));
        } else if (expression instanceof Group group) {
            return of(group.getInner());
        } else if (expression instanceof Signed signed) {
            return signed(signed.getSign(), signed.getOperand());
        } else if (expression instanceof Sum sum) {
            return new Formula.Plus(IntStream.range(0, sum.getOperands().size())
                    .mapToObj(i -> signed(
                            i == 0 ? "+" : sum.getSigns().get(i - 1),
                            sum.getOperands().get(i)))
                    .toList());
        } else if (expression instanceof Application application) {
            return applied(application);
        }
        return new Formula.Written(
                quote(expression),
                expression instanceof Product product
                        ? product(product)
                        : expression instanceof Power power ? power(power) : call((Call) expression));
    }

    private static boolean isPolynomial(Expression expression) {
        return Sequences.within(expression, Expression.class)
                .noneMatch(part -> part instanceof Call
                        || part instanceof Application
                        || (part instanceof Power power
                                && (Sequences.varies(
                                                power.getExponent() == null ? power.getBase() : power.getExponent())
                                        || Sequences.varies(power.getBase()))
                                && !hasNaturalExponent(power))
                        || (part instanceof Product product
                                && IntStream.range(1, product.getOperands().size())
                                        .anyMatch(i -> divides(product, i)
                                                && Sequences.varies(
                                                        product.getOperands().get(i)))));
    }

    private static boolean hasNaturalExponent(Power power) {
        return power.getSuperscript() == null
                ? power.getExponent() instanceof Literal
                : Literals.superscript(power.getSuperscript()).signum() >= 0;
    }

    private static boolean divides(Product product, int place) {
        return place > 0 && Signs.OVER.contains(product.getOperators().get(place - 1));
    }

    private Formula known(Coefficient value) {
        return new Formula.Known(NormalForm.of(field, value));
    }

    private Formula signed(String sign, Expression operand) {
        return "+".equals(sign) ? of(operand) : new Formula.Times(List.of(known(field.number(-1)), of(operand)));
    }

    private Formula product(Product product) {
        return new Formula.Times(IntStream.range(0, product.getOperands().size())
                .mapToObj(i -> {
                    Formula factor = of(product.getOperands().get(i));
                    if (divides(product, i)
                            && factor instanceof Formula.Known known
                            && known.form().isZero()) {
                        throw new Refusal(
                                Codes.DIVISION,
                                "Division by zero.",
                                product.getOperands().get(i));
                    }
                    return divides(product, i) ? new Formula.Inverse(factor) : factor;
                })
                .toList());
    }

    private Formula power(Power power) {
        return new Formula.Power(
                of(power.getBase()),
                power.getSuperscript() == null
                        ? of(power.getExponent())
                        : known(field.number(Literals.superscript(power.getSuperscript()))));
    }

    private Formula applied(Application application) {
        Value operator = evaluator.evaluate(application.getOperator());
        if (!(operator instanceof Value.OfOperators || operator instanceof Value.Scalar)
                || indices.size()
                        != Models.symbols(Refusal.require(Models.ringAt(application)), SymbolKind.INDEX)
                                .size()) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "Write this with the arguments of the functions, not with an operator.",
                    application.getOperator());
        }
        return new Formula.Plus(operator.asOperator(commandRing.ring()).terms().entrySet().stream()
                .<Formula>map(term -> new Formula.Times(List.of(
                        known(term.getValue()),
                        new FormulaLowering(commandRing, settings, indices, shift.plus(term.getKey()))
                                .of(application.getOperand()))))
                .toList());
    }

    private Formula call(Call call) {
        Optional<Builtin> builtin = Builtin.of(Refusal.require(call.getFunction()));
        Symbol function = builtin.isPresent() ? call.getFunction() : Calls.calledFunction(call);
        if (!function.getIndices().isEmpty()) {
            throw new Refusal(Codes.UNSUPPORTED, "In a sequence, a source must take all indices.", call);
        }
        List<String> all = Models.names(Refusal.require(Models.ringAt(call)), SymbolKind.INDEX);
        int expected = builtin.map(Builtin::arguments).orElse(all).size();
        if (Powers.count(call) != expected) {
            throw new Refusal(
                    Codes.ARGUMENT_COUNT,
                    "The function " + function.getName() + " takes " + Display.count(expected, "argument") + ", as in "
                            + builtin.map(Builtin::signature)
                                    .orElseGet(() -> function.getName() + "(" + String.join(", ", all) + ")")
                            + ", not " + Powers.count(call) + ".",
                    call);
        }
        if (Builtin.isSum(call)) {
            return sum(call);
        }
        List<Formula> arguments = call.getPowers() != null
                ? Arrays.stream(Powers.of(call))
                        .mapToObj(number -> known(field.number(number)))
                        .toList()
                : call.getArguments().stream().map(this::of).toList();
        for (int i = 0; builtin.isEmpty() && i < call.getArguments().size(); i++) {
            checkLinear(call, i, arguments.get(i));
        }
        return builtin.<Formula>map(each -> new Formula.Special(specialFunction(each), arguments))
                .orElseGet(
                        () -> new Formula.Call(commandRing.ring().functions().indexOf(function.getName()), arguments));
    }

    private static Formula.Builtin specialFunction(Builtin function) {
        return switch (function) {
            case BINOMIAL -> Formula.Builtin.BINOMIAL;
            case FACTORIAL -> Formula.Builtin.FACTORIAL;
            case POCHHAMMER -> Formula.Builtin.POCHHAMMER;
            case QBINOMIAL -> Formula.Builtin.QBINOMIAL;
            case QPOCHHAMMER -> Formula.Builtin.QPOCHHAMMER;
            case SUM -> throw new IllegalArgumentException("A sum binds a variable, so it is no special function.");
        };
    }

    private void checkLinear(Call call, int place, Formula argument) {
        if (argument instanceof Formula.Known known
                && field.argument(known.form().coefficient(Term.ONE))
                        .filter(found -> found.rest().isZero())
                        .isEmpty()) {
            throw new Refusal(
                    Codes.ARGUMENT,
                    "An argument of " + call.getFunction().getName()
                            + " must be an integer plus whole multiples of indices, not "
                            + Syntax.text(call.getArguments().get(place)) + "." + commandRing.remarkOnGenericIndices(),
                    call.getArguments().get(place));
        }
    }

    private Formula sum(Call call) {
        if (call.getVariable() == null) {
            throw new Refusal(
                    Codes.ARGUMENT,
                    "The second argument of a sum is the name of its variable, as in sum(k^2, k, 0, n).",
                    call);
        }
        if (EcoreUtil2.getContainerOfType(call, Equation.class) != null) {
            throw new Refusal(
                    Codes.UNSUPPORTED,
                    "An equation cannot hold a sum. Give the sum a function of its own, as in g(n+1) = g(n) + f(n+1).",
                    call);
        }
        List<Expression> arguments = call.getArguments();
        return new Formula.Sum(
                of(arguments.get(0)),
                CommandRing.variableOf(call, indices),
                of(arguments.get(2)),
                of(arguments.get(3)));
    }
}
