package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/**
 * The names of a difference ring. Indices and functions are listed highest first. Coefficients are rational functions
 * of the <i>variables</i>: the indices, followed by the parameters. In a ring without indices, the shift of a monomial
 * is its list of integer arguments.
 */
public record DifferenceRing(
        List<String> indices, List<String> functions, List<String> parameters, Direction direction) {
    public DifferenceRing {
        indices = List.copyOf(indices);
        functions = List.copyOf(functions);
        parameters = List.copyOf(parameters);
        if (functions.isEmpty()) {
            throw new IllegalArgumentException("A ring needs a function.");
        }
        List<String> names =
                Stream.of(indices, functions, parameters).flatMap(List::stream).toList();
        if (names.stream().distinct().count() < names.size()) {
            throw new IllegalArgumentException("A ring's names must differ: " + names);
        }
    }

    public DifferenceRing(List<String> indices, List<String> functions, List<String> parameters) {
        this(indices, functions, parameters, Direction.FORWARD);
    }

    public String variableName(int variable) {
        return variable < indices.size() ? indices.get(variable) : parameters.get(variable - indices.size());
    }

    public Coefficient number(BigInteger value) {
        return Coefficient.of(Polynomial.constant(variableCount(), value));
    }

    public Coefficient number(long value) {
        return number(BigInteger.valueOf(value));
    }

    /** An index or a parameter. */
    public Coefficient variable(String name) {
        int variable = indices.contains(name) ? indices.indexOf(name) : indices.size() + position(name, parameters);
        return Coefficient.of(Polynomial.variable(variableCount(), variable));
    }

    public Monomial monomial(String function, int... steps) {
        if (steps.length != indices.size()) {
            throw new IllegalArgumentException(function + " takes " + indices.size() + " arguments.");
        }
        return new Monomial(position(function, functions), Shift.of(steps));
    }

    /** Expanded, in the ring's names, and with brackets around both parts of a fraction. */
    public String format(Coefficient coefficient) {
        String[] names = Stream.concat(indices.stream(), parameters.stream()).toArray(String[]::new);
        String numerator = coefficient.numerator().format(names);
        return coefficient.denominator().isOne()
                ? numerator
                : "(" + numerator + ")/(" + coefficient.denominator().format(names) + ")";
    }

    public Shift noShift() {
        return Shift.none(indices.size());
    }

    public int variableCount() {
        return indices.size() + parameters.size();
    }

    private static int position(String name, List<String> names) {
        int position = names.indexOf(name);
        if (position < 0) {
            throw new IllegalArgumentException("The ring does not declare " + name + " in this role.");
        }
        return position;
    }
}
