package org.lda.dsl.expressions;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.Literal;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.Sum;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.Builtin;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.numbers.Integers;

/**
 * Reads a function with its arguments, such as f(n+1, k), as a monomial. The values from {@code set} do not apply in
 * arguments.
 */
public final class Calls {
    private static final Pattern SMALL_INTEGER = Pattern.compile("[0-9]{1,5}");

    private final DifferenceRing ring;
    private final Evaluator evaluator;

    /**
     * A variable of a {@code vanish} pattern stands for itself if the ring has it as a parameter, and for 0 otherwise.
     */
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
        return Models.plainCall(function);
    }

    /** Returns the monomial of a call, or nothing if the call has an error or is part of a pattern. */
    public Optional<Monomial> find(Call call) {
        return Models.isInPattern(call) ? Optional.empty() : new Problems().attempt(() -> monomial(call));
    }

    /** Returns the index to which an argument adds an integer, whatever the argument's position in its call. */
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
        List<Optional<BigFraction>> positions = positions(call);
        GridFunction subgrid = subgrid(call, positions);
        int function = ring.functions().indexOf(subgrid.key());
        if (function < 0) {
            throw offGrid(call, subgrid);
        }
        return new Monomial(
                function,
                Shift.tabulate(
                        positions.size(),
                        index -> positions
                                .get(index)
                                .map(position -> Limits.steps(floor(position)))
                                .orElse(0)));
    }

    /** Whether each argument is its index alone. */
    public boolean isAtIndices(Call call) {
        return positions(call).stream().flatMap(Optional::stream).allMatch(BigFraction.ZERO::equals);
    }

    /** Returns the subgrid on which a call lies, such as that of u(i+1/2, j). The ring need not have that subgrid. */
    public GridFunction subgrid(Call call) {
        return subgrid(call, positions(call));
    }

    /**
     * Returns the position of the called function in the ring. It must take all the indices, and lie on the grid
     * itself.
     */
    public int function(Call call) {
        int function = ring.functions().indexOf(checked(call).getName());
        if (function < 0) {
            throw new Refusal(
                    Codes.ARGUMENT,
                    "Here a function must take all indices, and lie on whole points of the grid.",
                    call);
        }
        return function;
    }

    private static GridFunction subgrid(Call call, List<Optional<BigFraction>> positions) {
        return new GridFunction(
                call.getFunction().getName(),
                positions.stream()
                        .map(each -> each.map(position -> position.subtract(floor(position))))
                        .toList());
    }

    private static BigInteger floor(BigFraction position) {
        return Integers.floorDiv(position.getNumerator(), position.getDenominator());
    }

    private Refusal offGrid(Call call, GridFunction subgrid) {
        return IntStream.range(0, ring.indices().size())
                .filter(index ->
                        subgrid.position(ring.noShift(), index).getNumerator().signum() != 0)
                .mapToObj(index -> wrongArgument(call, index, "an integer"))
                .findFirst()
                .orElseGet(() -> new Refusal(
                        Codes.ARGUMENT, "The equations have " + subgrid.name() + " only between these points.", call));
    }

    /**
     * Returns, for each index of the ring, what the call's argument adds to it, or nothing if the function does not
     * take that index.
     */
    private List<Optional<BigFraction>> positions(Call call) {
        List<String> own = indicesOf(checked(call));
        return IntStream.range(0, ring.indices().size())
                .mapToObj(index -> Optional.of(index)
                        .filter(each -> own.contains(ring.indices().get(each)))
                        .map(each -> position(call, each)))
                .toList();
    }

    private List<String> indicesOf(Symbol function) {
        return function.getIndices().isEmpty() ? ring.indices() : Models.indicesOf(function);
    }

    private Expression argument(Call call, int index) {
        return call.getArguments().get(place(call, index));
    }

    private int place(Call call, int index) {
        return call.getFunction().getIndices().isEmpty()
                ? index
                : indicesOf(call.getFunction()).indexOf(ring.indices().get(index));
    }

    /** Returns the called function, after checking that the call has the right number of arguments. */
    private Symbol checked(Call call) {
        Symbol symbol = calledFunction(call);
        String name = symbol.getName();
        int expected = indicesOf(symbol).size();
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
        return symbol;
    }

    /** Returns the called symbol, and refuses one that is not a function. */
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

    /** Returns an argument minus an index, or nothing if the argument holds functions or operators. */
    public Optional<Coefficient> offset(Expression argument, int index) {
        return scalar(argument).map(value -> value.minus(ring.variable(index)));
    }

    public Optional<Coefficient> scalar(Expression expression) {
        return evaluator.evaluate(expression) instanceof Value.Scalar scalar
                ? Optional.of(scalar.coefficient())
                : Optional.empty();
    }

    /** Returns the error for an argument that is not its index plus an allowed offset. */
    public Refusal wrongArgument(Call call, int index, String allowed) {
        Expression argument = argument(call, index);
        String order = indexOf(argument).isPresent()
                ? " The order of the arguments is " + plain(call.getFunction()) + "."
                : "";
        return new Refusal(
                Codes.ARGUMENT,
                "Argument " + (place(call, index) + 1) + " of "
                        + call.getFunction().getName() + " must be "
                        + ring.indices().get(index) + " plus " + allowed + ", not " + Syntax.text(argument) + "."
                        + order,
                argument);
    }

    private boolean isIndex(Expression expression, int index) {
        return expression instanceof Reference reference
                && Models.resolved(reference.getSymbol()) != null
                && ring.indices().get(index).equals(reference.getSymbol().getName());
    }

    private BigFraction position(Call call, int index) {
        Expression argument = argument(call, index);
        // Nearly every argument is k, k+1 or k-1, and needs no algebra.
        if (isIndex(argument, index)) {
            return BigFraction.ZERO;
        }
        if (argument instanceof Sum sum
                && sum.getOperands().size() == 2
                && isIndex(sum.getOperands().get(0), index)
                && sum.getOperands().get(1) instanceof Literal literal
                && SMALL_INTEGER.matcher(literal.getValue()).matches()) {
            return new BigFraction(Integer.parseInt(literal.getValue())
                    * (sum.getSigns().get(0).equals("+") ? 1 : -1));
        }
        return Evaluator.withinLimits(
                argument,
                () -> offset(argument, index)
                        .filter(Coefficient::isNumber)
                        .map(offset -> Limits.position(
                                offset.numerator().leadingCoefficient(),
                                offset.denominator().leadingCoefficient()))
                        .orElseThrow(() -> wrongArgument(call, index, "an integer or a fraction")));
    }
}
