package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Arguments;
import org.lda.engine.Internal;

/**
 * The names of a difference ring. Indices and functions are listed highest first. Coefficients are rational functions
 * of the <i>variables</i>: the indices, followed by the parameters. In a ring without indices, the shift of a monomial
 * is its list of integer arguments.
 */
public record DifferenceRing(
        List<String> indices, List<String> functions, List<String> parameters, Direction direction) {
    public DifferenceRing {
        indices = List.copyOf(indices);
        parameters = List.copyOf(parameters);
        if (functions.isEmpty()) {
            throw new IllegalArgumentException("A ring needs a function.");
        }
        List<String> names =
                Stream.of(indices, functions, parameters).flatMap(List::stream).toList();
        Set<String> distinct = new HashSet<>(names);
        if (distinct.size() < names.size()) {
            throw new IllegalArgumentException("A ring's names must differ: " + names);
        }
        Map<String, Role> roles = new LinkedHashMap<>(FunctionsWithRoles.rolesOf(functions));
        roles.keySet().retainAll(distinct);
        functions = FunctionsWithRoles.of(functions, roles);
    }

    public DifferenceRing(List<String> indices, List<String> functions, List<String> parameters) {
        this(indices, functions, parameters, Direction.FORWARD);
    }

    /** A ring with other names. Those that this ring has too keep their roles, so derive a ring in this way. */
    @Internal
    public DifferenceRing with(List<String> indices, List<String> functions, List<String> parameters) {
        return new DifferenceRing(indices, FunctionsWithRoles.of(functions, roles()), parameters, direction);
    }

    @Internal
    public DifferenceRing withFunctions(List<String> functions) {
        return with(indices, functions, parameters);
    }

    @Internal
    public DifferenceRing withRole(String name, Role role) {
        return withRoles(Map.of(name, role));
    }

    /** Gives some of the ring's names a role, or another one. */
    @Internal
    public DifferenceRing withRoles(Map<String, Role> further) {
        Map<String, Role> roles = new LinkedHashMap<>(roles());
        roles.putAll(further);
        DifferenceRing ring =
                new DifferenceRing(indices, FunctionsWithRoles.of(functions, roles), parameters, direction);
        Arguments.require(ring.roles().size() == roles.size(), "A ring has roles only for its own names.");
        return ring;
    }

    /** What some of the names stand for. */
    @Internal
    public Map<String, Role> roles() {
        return FunctionsWithRoles.rolesOf(functions);
    }

    @Internal
    public DifferenceRing forward() {
        return new DifferenceRing(indices, functions, parameters, Direction.FORWARD);
    }

    @Internal
    public Optional<Role> roleOfVariable(int variable) {
        return Optional.ofNullable(roles().get(variableName(variable)));
    }

    @Internal
    public Optional<Role> roleOfFunction(int function) {
        return Optional.ofNullable(roles().get(functions.get(function)));
    }

    /** The variables that have a role, ascending. */
    @Internal
    public List<Integer> variablesAs(Role role) {
        return IntStream.range(0, variableCount())
                .filter(variable -> role.equals(roles().get(variableName(variable))))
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

    /** The indices, followed by the parameters. */
    @Internal
    public List<String> variableNames() {
        return Stream.concat(indices.stream(), parameters.stream()).toList();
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
        String[] names = variableNames().toArray(String[]::new);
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

    @Override
    public boolean equals(Object other) {
        return other instanceof DifferenceRing that
                && indices.equals(that.indices)
                && functions.equals(that.functions)
                && parameters.equals(that.parameters)
                && direction == that.direction
                && roles().equals(that.roles());
    }

    @Override
    public int hashCode() {
        return Objects.hash(indices, functions, parameters, direction.name());
    }

    private static int position(String name, List<String> names) {
        int position = names.indexOf(name);
        if (position < 0) {
            throw new IllegalArgumentException("The ring does not declare " + name + " in this role.");
        }
        return position;
    }
}
