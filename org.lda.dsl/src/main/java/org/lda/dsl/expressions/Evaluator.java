package org.lda.dsl.expressions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.expressions.Value.OfFunctions;
import org.lda.dsl.expressions.Value.OfOperators;
import org.lda.dsl.expressions.Value.Scalar;
import org.lda.dsl.lda.Application;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.Group;
import org.lda.dsl.lda.Literal;
import org.lda.dsl.lda.Power;
import org.lda.dsl.lda.Product;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.Signed;
import org.lda.dsl.lda.Sum;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolClause;
import org.lda.dsl.lda.util.LdaSwitch;
import org.lda.dsl.model.Models;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Signs;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Operator;

/** Gives expressions their values in a ring, exactly. */
public class Evaluator extends LdaSwitch<Value> {
    private final DifferenceRing ring;
    private final Function<Symbol, Optional<Coefficient>> substitution;
    private final Arithmetic arithmetic;

    /** The work so far on the outermost expression that is being evaluated. */
    private WorkEstimate estimate = new WorkEstimate();

    private int depth;

    /** The divisors of the text that is being evaluated. It is null if that text may not divide by functions. */
    private @Nullable List<DifferencePolynomial> divisors;

    /**
     * The substitution gives the value of each symbol that does not stand for itself, such as a parameter that is set.
     */
    public Evaluator(DifferenceRing ring, Function<Symbol, Optional<Coefficient>> substitution) {
        this.ring = ring;
        this.substitution = substitution;
        this.arithmetic = new Arithmetic(ring, this::estimate, this::divideBy);
    }

    /** Turns an exceeded limit into an error at the given place. */
    public static <T> T withinLimits(EObject place, Supplier<T> work) {
        try {
            return work.get();
        } catch (LimitExceededException exceeded) {
            throw new Refusal(Codes.LIMIT, String.valueOf(exceeded.getMessage()), place);
        }
    }

    public static Optional<BigInteger> integer(Coefficient coefficient) {
        return coefficient.denominator().isOne() && coefficient.numerator().isConstant()
                ? Optional.of(coefficient.numerator().leadingCoefficient())
                : Optional.empty();
    }

    /** Evaluates an expression, and multiplies its coefficients out unless they are long. */
    public Value evaluate(Expression expression) {
        Value value = factored(expression);
        return depth == 0 ? withinLimits(expression, () -> value.mapCoefficients(Coefficient::expandedIfCheap)) : value;
    }

    private Value factored(Expression expression) {
        estimate = depth++ == 0 ? new WorkEstimate() : estimate;
        try {
            return withinLimits(Refusal.require(expression), () -> doSwitch(expression));
        } finally {
            depth--;
        }
    }

    protected final WorkEstimate estimate() {
        return estimate;
    }

    public DifferencePolynomial polynomial(Expression expression) {
        return applied(evaluate(expression), expression).asPolynomial();
    }

    public Divided fraction(Expression expression) {
        return dividing(() -> applied(evaluate(expression), expression));
    }

    /** Evaluates an expression to a fraction, and keeps its coefficients in the factors in which they were written. */
    public Divided factoredFraction(Expression expression) {
        return dividing(() -> applied(factored(expression), expression));
    }

    private Divided dividing(Supplier<Value> work) {
        List<DifferencePolynomial> found = new ArrayList<>();
        divisors = found;
        try {
            return new Divided(work.get().asFraction(ring), List.copyOf(found));
        } finally {
            divisors = null;
        }
    }

    private void divideBy(DifferencePolynomial divisor, EObject place) {
        if (divisors == null) {
            throw new Refusal(Codes.DIVISION, "Division by a function is not possible here.", place);
        }
        if (divisor.degree() > 0) {
            divisors.add(divisor);
        }
    }

    private static Value applied(Value value, Expression expression) {
        if (value instanceof OfOperators) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "This operator is not applied to anything. Use @, as in (X - 1) @ f(x).",
                    expression);
        }
        return value;
    }

    /** Evaluates an equation to its left side minus its right side. */
    public Divided fraction(Equation equation) {
        return dividing(() -> {
            Value left = applied(evaluate(equation.getLeft()), equation.getLeft());
            if (equation.getRight() == null) {
                return left;
            }
            Value right =
                    applied(evaluate(equation.getRight()), equation.getRight()).mapCoefficients(Coefficient::negate);
            return withinLimits(
                    equation,
                    () -> arithmetic.sum(List.of(left, right), equation).mapCoefficients(Coefficient::expandedIfCheap));
        });
    }

    @Override
    public Value caseSum(Sum sum) {
        List<Value> terms = new ArrayList<>();
        for (int i = 0; i < sum.getOperands().size(); i++) {
            terms.add(signed(
                    i == 0 ? "+" : sum.getSigns().get(i - 1), sum.getOperands().get(i)));
        }
        return arithmetic.sum(terms, sum);
    }

    @Override
    public Value caseSigned(Signed signed) {
        return signed(signed.getSign(), signed.getOperand());
    }

    @Override
    public Value caseProduct(Product product) {
        return arithmetic.product(factors(product), product);
    }

    private List<Value> factors(Product product) {
        if (product.getOperands().isEmpty()) {
            throw Refusal.silent();
        }
        List<Value> factors = new ArrayList<>();
        for (int i = 0; i < product.getOperands().size(); i++) {
            Expression operand = product.getOperands().get(i);
            boolean divides =
                    i > 0 && Signs.OVER.contains(product.getOperators().get(i - 1));
            factors.add(divides ? arithmetic.inverse(evaluate(operand), operand) : evaluate(operand));
        }
        return factors;
    }

    @Override
    public Value casePower(Power power) {
        Value base = evaluate(power.getBase());
        if (power.getSuperscript() != null) {
            return arithmetic.power(
                    base, Limits.exponent(Literals.superscript(power.getSuperscript())), power.getBase());
        }
        Optional<BigInteger> exponent = evaluate(power.getExponent()) instanceof Scalar scalar
                ? integer(scalar.coefficient())
                : Optional.empty();
        if (exponent.isEmpty()) {
            throw new Refusal(
                    Codes.EXPONENT,
                    "An exponent must be an integer: coefficients are rational functions.",
                    power.getExponent());
        }
        return arithmetic.power(base, Limits.exponent(exponent.get()), power.getBase());
    }

    @Override
    public Value caseApplication(Application application) {
        List<Value> factors = application.getOperator() instanceof Product product
                ? factors(product)
                : List.of(evaluate(application.getOperator()));
        // In a(x)*X @ u(x), the function in front of the operator is a coefficient.
        int first = IntStream.range(0, factors.size())
                .filter(i -> factors.get(i) instanceof OfOperators)
                .findFirst()
                .orElse(0);
        int front = factors.subList(0, first).stream().anyMatch(Value::holdsFunctions) ? first : 0;
        Value operator = withinLimits(
                application.getOperator(),
                () -> arithmetic.product(factors.subList(front, factors.size()), application.getOperator()));
        if (operator.holdsFunctions()) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "An operator belongs on the left of @, not a function.",
                    application.getOperator());
        }
        Value operand = evaluate(application.getOperand());
        if (operand instanceof OfOperators) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "A function belongs on the right of @. To compose operators, use *.",
                    application.getOperand());
        }
        Value applied = arithmetic.apply(operator, operand, application);
        return front == 0
                ? applied
                : arithmetic.times(arithmetic.product(factors.subList(0, front), application), applied, application);
    }

    @Override
    public Value caseGroup(Group group) {
        return evaluate(group.getInner());
    }

    @Override
    public Value caseLiteral(Literal literal) {
        return new Scalar(Literals.value(Refusal.require(literal.getValue()), ring));
    }

    @Override
    public Value caseReference(Reference reference) {
        Symbol symbol = Refusal.require(reference.getSymbol());
        Optional<Coefficient> substitute = substitution.apply(symbol);
        if (substitute.isPresent()) {
            return new Scalar(substitute.get());
        }
        SymbolClause clause = (SymbolClause) symbol.eContainer();
        return switch (clause.getKind()) {
            case INDEX, PARAMETER, LOOP, EXTERNAL -> variable(symbol, reference);
            case OPERATOR ->
                ring.indices().isEmpty()
                        ? variable(symbol, reference)
                        : unitShift(clause.getSymbols().indexOf(symbol));
            case DERIVATIVE ->
                throw new Refusal(Codes.MISPLACED, "diff belongs in a pde, with arguments: diff(u, x).", reference);
            case FUNCTION, SOURCE ->
                throw new Refusal(
                        Codes.ARGUMENT_COUNT,
                        "The function " + symbol.getName() + " needs its arguments: " + Calls.plain(symbol) + ".",
                        reference);
        };
    }

    @Override
    public Value caseCall(Call call) {
        return new OfFunctions(DifferencePolynomial.term(ring.number(1), new Calls(ring).monomial(call)));
    }

    /**
     * Refuses what the parser has left of an expression that it could not finish. The syntax error has been reported
     * already.
     */
    @Override
    public Value defaultCase(EObject object) {
        throw Refusal.silent();
    }

    private Value signed(String sign, Expression operand) {
        return "+".equals(sign) ? evaluate(operand) : arithmetic.negate(evaluate(operand), operand);
    }

    private Value variable(Symbol symbol, Reference reference) {
        String name = symbol.getName();
        if (ring.indices().contains(name) || ring.parameters().contains(name)) {
            return new Scalar(ring.variable(name));
        }
        String family = ring.functions().get(0);
        throw new Refusal(
                Codes.MISPLACED,
                "'" + name + "' is " + Models.role(symbol)
                        + (Models.isMomentum(symbol)
                                ? ", which belongs only in the family's kinematics, propagators and numerators."
                                : ", but a family's integrals have integer powers. For generic ones, use 'system Generic extends "
                                        + family + " {}'."),
                reference);
    }

    private Value unitShift(int index) {
        if (index >= ring.indices().size()) {
            throw Refusal.silent();
        }
        return new OfOperators(new Operator(Map.of(ring.noShift().with(index, 1), ring.number(1))));
    }
}
