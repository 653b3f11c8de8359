package org.lda.dsl.expressions;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.Literal;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.Sum;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.Builtin;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/** Reads a function with its arguments as a monomial. No {@code set} reaches an argument. */
public final class Calls {
    private static final Pattern SMALL_INTEGER = Pattern.compile("[0-9]{1,5}");

    private final DifferenceRing ring;
    private final Evaluator evaluator;

    /** A pattern's variable stands for itself if the ring has it as a parameter, and for 0 otherwise. */
    public Calls(DifferenceRing ring) {
        this.ring = ring;
        this.evaluator = new Evaluator(
                ring,
                symbol -> Optional.of(symbol)
                        .filter(variable -> Models.kindOf(variable) == null)
                        .map(Symbol::getName)
                        .map(name -> ring.parameters().contains(name) ? ring.variable(name) : ring.number(0)));
    }

    static String plain(Symbol function) {
        return Models.plainCall(
                function.getName(), (RingDeclaration) function.eContainer().eContainer());
    }

    /** Empty if the call has an error or is a pattern. */
    public Optional<Monomial> find(Call call) {
        return Models.isInPattern(call) ? Optional.empty() : new Problems().attempt(() -> monomial(call));
    }

    /** The index to which an argument adds an integer, wherever the argument stands. */
    public Optional<Integer> indexOf(Expression argument) {
        return new Problems()
                .attempt(() -> IntStream.range(0, ring.indices().size())
                        .filter(index -> offset(argument, index)
                                .flatMap(Evaluator::integer)
                                .isPresent())
                        .boxed()
                        .findFirst())
                .flatMap(index -> index);
    }

    public Monomial monomial(Call call) {
        return new Monomial(function(call), Shift.tabulate(ring.indices().size(), index -> steps(call, index)));
    }

    /** The position of the function in the ring, once the call is known to have the right number of arguments. */
    public int function(Call call) {
        Symbol symbol = calledFunction(call);
        String name = symbol.getName();
        int expected = ring.indices().size();
        if (call.getPowers() != null) {
            throw new Refusal(
                    Codes.ARGUMENT,
                    "Here " + name + " takes its indices plus integers, as in " + plain(symbol)
                            + ", not plain numbers.",
                    call);
        }
        if (call.getArguments().size() != expected) {
            throw new Refusal(
                    Codes.ARGUMENT_COUNT,
                    "The function " + name + " takes " + expected + (expected == 1 ? " argument" : " arguments")
                            + ", as in " + plain(symbol) + ", not "
                            + call.getArguments().size() + ".",
                    call);
        }
        return ring.functions().indexOf(name);
    }

    /** What is called, which must be a function. */
    public static Symbol calledFunction(Call call) {
        Symbol symbol = Refusal.require(call.getFunction());
        String name = symbol.getName();
        SymbolKind kind = Models.kindOf(symbol);
        if (Builtin.of(symbol).isPresent()) {
            throw new Refusal(
                    Codes.MISPLACED,
                    name
                            + " belongs to sequences: in 'recurrence', 'closed form', 'reduce' or an equation of a system.",
                    call);
        }
        if (kind == SymbolKind.DERIVATIVE) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "diff belongs in a pde. A system has differences, such as (f(x+1) - f(x))/h.",
                    call);
        }
        if (!Models.isFunction(symbol)) {
            String advice = kind == SymbolKind.OPERATOR
                    ? "To apply it, write " + name + " @ (...)."
                    : "For a product, write " + name + "*(...).";
            throw new Refusal(
                    Codes.MISPLACED,
                    "'" + name + "' is " + Models.role(symbol) + ", not a function. " + advice,
                    call,
                    LdaPackage.Literals.CALL__FUNCTION);
        }
        return symbol;
    }

    /** The argument minus the index; empty if it holds functions or operators. */
    public Optional<Coefficient> offset(Expression argument, int index) {
        return scalar(argument)
                .map(value -> value.minus(ring.variable(ring.indices().get(index))));
    }

    public Optional<Coefficient> scalar(Expression expression) {
        return evaluator.evaluate(expression) instanceof Value.Scalar scalar
                ? Optional.of(scalar.coefficient())
                : Optional.empty();
    }

    /** The error for an argument that is not its index plus what is allowed. */
    public Refusal misfit(Call call, int index, String allowed) {
        Expression argument = call.getArguments().get(index);
        String order = indexOf(argument).isPresent()
                ? " The order of the arguments is " + plain(call.getFunction()) + "."
                : "";
        return new Refusal(
                Codes.ARGUMENT,
                "Argument " + (index + 1) + " of " + call.getFunction().getName() + " must be "
                        + ring.indices().get(index) + " plus " + allowed + ", not " + Syntax.text(argument) + "."
                        + order,
                argument);
    }

    private boolean isIndex(Expression expression, int index) {
        return expression instanceof Reference reference
                && Models.resolved(reference.getSymbol()) != null
                && ring.indices().get(index).equals(reference.getSymbol().getName());
    }

    private int steps(Call call, int index) {
        Expression argument = call.getArguments().get(index);
        // Nearly every argument is k, k+1 or k-1, and needs no algebra.
        if (isIndex(argument, index)) {
            return 0;
        }
        if (argument instanceof Sum sum
                && sum.getOperands().size() == 2
                && isIndex(sum.getOperands().get(0), index)
                && sum.getOperands().get(1) instanceof Literal literal
                && SMALL_INTEGER.matcher(literal.getValue()).matches()) {
            return Integer.parseInt(literal.getValue()) * (sum.getSigns().get(0).equals("+") ? 1 : -1);
        }
        return Evaluator.withinLimits(
                argument,
                () -> offset(argument, index)
                        .flatMap(Evaluator::integer)
                        .map(Limits::steps)
                        .orElseThrow(() -> misfit(call, index, "an integer")));
    }
}
