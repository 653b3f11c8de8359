package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Internal;
import org.lda.engine.Ordered;

/**
 * The names of a difference ring. Indices and functions are listed highest first. Coefficients are rational functions
 * of the <i>variables</i>: the indices, followed by the parameters. In a ring without indices, the shift of a monomial
 * is its list of integer arguments.
 *
 * @param roles what some of the names stand for; no part of the API
 */
public record DifferenceRing(
        List<String> indices,
        List<String> functions,
        List<String> parameters,
        Direction direction,
        @Internal Map<String, Role> roles) {
    @Internal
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
        if (!names.containsAll(roles.keySet())) {
            throw new IllegalArgumentException("A ring has roles only for its own names: " + roles.keySet());
        }
        roles = Ordered.copyOf(roles);
    }

    public DifferenceRing(List<String> indices, List<String> functions, List<String> parameters, Direction direction) {
        this(indices, functions, parameters, direction, Map.of());
    }

    public DifferenceRing(List<String> indices, List<String> functions, List<String> parameters) {
        this(indices, functions, parameters, Direction.FORWARD);
    }

    /** A ring with other names. Those that this ring has too keep their roles, so derive a ring in this way. */
    @Internal
    public DifferenceRing with(List<String> indices, List<String> functions, List<String> parameters) {
        Map<String, Role> kept = new LinkedHashMap<>(roles);
        kept.keySet()
                .retainAll(Stream.of(indices, functions, parameters)
                        .flatMap(List::stream)
                        .collect(Collectors.toSet()));
        return new DifferenceRing(indices, functions, parameters, direction, kept);
    }

    @Internal
    public DifferenceRing withFunctions(List<String> functions) {
        return with(indices, functions, parameters);
    }

    @Internal
    public DifferenceRing withRole(String name, Role role) {
        Map<String, Role> more = new LinkedHashMap<>(roles);
        more.put(name, role);
        return new DifferenceRing(indices, functions, parameters, direction, more);
    }

    @Internal
    public DifferenceRing forward() {
        return new DifferenceRing(indices, functions, parameters, Direction.FORWARD, roles);
    }

    @Internal
    public Optional<Role> roleOfVariable(int variable) {
        return Optional.ofNullable(roles.get(variableName(variable)));
    }

    @Internal
    public Optional<Role> roleOfFunction(int function) {
        return Optional.ofNullable(roles.get(functions.get(function)));
    }

    /** The variables that have a role, ascending. */
    @Internal
    public List<Integer> variablesAs(Role role) {
        return IntStream.range(0, variableCount())
                .filter(variable -> role.equals(roles.get(variableName(variable))))
                .boxed()
                .toList();
    }

    /** The variable that is the dimension of space-time. Throws {@link IllegalArgumentException} unless there is just one. */
    @Internal
    public int dimension() {
        List<Integer> found = variablesAs(Role.Kind.DIMENSION);
        if (found.size() != 1) {
            throw new IllegalArgumentException(
                    "Exactly one of the parameters " + parameters + " must be the dimension.");
        }
        return found.get(0);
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
        return variable(variable);
    }

    /** An index or a parameter, by its position among the variables. */
    public Coefficient variable(int variable) {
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
