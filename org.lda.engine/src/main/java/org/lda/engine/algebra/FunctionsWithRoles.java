package org.lda.engine.algebra;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.lda.engine.Ordered;

/**
 * The list of a ring's functions, which also carries the roles of all the ring's names. {@link DifferenceRing} was released
 * as a record of four components, and a fifth would break programs that take it apart with a pattern.
 */
final class FunctionsWithRoles extends AbstractList<String> implements RandomAccess {
    private final List<String> functions;
    private final Map<String, Role> roles;

    private FunctionsWithRoles(List<String> functions, Map<String, Role> roles) {
        this.functions = functions;
        this.roles = roles;
    }

    /** An immutable copy of the functions, with the roles if there are any. */
    static List<String> of(List<String> functions, Map<String, Role> roles) {
        return roles.isEmpty()
                ? List.copyOf(functions)
                : new FunctionsWithRoles(List.copyOf(functions), Ordered.copyOf(roles));
    }

    static Map<String, Role> rolesOf(List<String> functions) {
        return functions instanceof FunctionsWithRoles carrier ? carrier.roles : Map.of();
    }

    @Override
    public String get(int position) {
        return functions.get(position);
    }

    @Override
    public int size() {
        return functions.size();
    }
}
