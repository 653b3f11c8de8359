package org.lda.dsl.lowering;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.Literal;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.Sum;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.scoping.Models;
import org.lda.dsl.source.Syntax;
import org.lda.dsl.validation.Codes;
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

    Monomial monomial(Call call) {
        if (ring.indices().isEmpty()) {
            Monomial integral = new Monomial(
                    function(call), Shift.tabulate(call.getArguments().size(), position -> power(call, position)));
            TopSectors.check(integral, familyOf(call), call);
            return integral;
        }
        return new Monomial(function(call), Shift.tabulate(ring.indices().size(), index -> steps(call, index)));
    }

    /** The position of the function in the ring, once the call is known to have the right number of arguments. */
    int function(Call call) {
        Symbol symbol = Refusal.require(call.getFunction());
        String name = symbol.getName();
        SymbolKind kind = Models.kindOf(symbol);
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
        boolean isIntegral = ring.indices().isEmpty();
        int expected = isIntegral
                ? Models.denominators(familyOf(call)).size()
                : ring.indices().size();
        if (isIntegral && call.getArguments().size() != expected) {
            throw new Refusal(
                    Codes.ARGUMENT_COUNT,
                    name + " takes " + expected + (expected == 1 ? " power" : " powers")
                            + ", one for each propagator and numerator, not "
                            + call.getArguments().size() + ".",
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

    /** The argument minus the index; empty if it holds functions or operators. */
    Optional<Coefficient> offset(Expression argument, int index) {
        return scalar(argument)
                .map(value -> value.minus(ring.variable(ring.indices().get(index))));
    }

    Optional<Coefficient> scalar(Expression expression) {
        return evaluator.evaluate(expression) instanceof Value.Scalar scalar
                ? Optional.of(scalar.coefficient())
                : Optional.empty();
    }

    /** The error for an argument that is not its index plus what is allowed. */
    Refusal misfit(Call call, int index, String allowed) {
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

    private static FamilyDeclaration familyOf(Call call) {
        return (FamilyDeclaration) call.getFunction().eContainer().eContainer();
    }

    private int power(Call call, int position) {
        Expression argument = call.getArguments().get(position);
        Optional<BigInteger> value = scalar(argument).flatMap(Evaluator::integer);
        if (value.isEmpty()) {
            throw new Refusal(
                    Codes.ARGUMENT, "A power must be an integer, not " + Syntax.text(argument) + ".", argument);
        }
        if (value.get().signum() > 0
                && position >= Models.propagators(familyOf(call)).size()) {
            throw new Refusal(
                    Codes.NUMERATOR,
                    "D" + (position + 1) + " = "
                            + Syntax.text(Models.denominators(familyOf(call)).get(position))
                            + " is a numerator, so its power cannot be positive. To allow that, list it among the propagators.",
                    argument);
        }
        return Evaluator.withinLimits(argument, () -> Limits.exponent(value.get()));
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
