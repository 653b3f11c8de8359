package org.lda.engine.sequences.terms;

import java.util.List;
import java.util.Optional;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Role;

/**
 * The variables of a ring that take part in q-shifts. Shifting an index n multiplies the variable q^n by q.
 *
 * @param base the variable that is q
 * @param powers for each index of the ring, the variable that is q to the power of that index
 */
record QShifts(int base, List<Integer> powers) {
    /**
     * Reads them from the ring's roles, so the parameters may come in any order. The result is empty if no parameter is a
     * power. Throws {@link IllegalArgumentException} unless the powers are those of one parameter, one for each index.
     */
    static Optional<QShifts> of(DifferenceRing ring) {
        List<Role.Power> all = ring.roles().values().stream()
                .filter(Role.Power.class::isInstance)
                .map(Role.Power.class::cast)
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        String base = all.get(0).base();
        if (!ring.parameters().contains(base) || ring.roles().get(base) instanceof Role.Power) {
            throw new IllegalArgumentException(
                    "The base of q-shifts must be a plain parameter, and " + base + " is not.");
        }
        List<Integer> powers = ring.indices().stream()
                .flatMap(index ->
                        ring.variablesAs(new Role.Power(base, index)).stream().limit(1))
                .filter(variable -> variable >= ring.indices().size())
                .toList();
        if (powers.size() != ring.indices().size() || powers.size() != all.size()) {
            throw new IllegalArgumentException("A ring with q-shifts needs one parameter for " + base
                    + " to the power of each of the indices " + ring.indices() + ", and no other powers.");
        }
        return Optional.of(new QShifts(ring.indices().size() + ring.parameters().indexOf(base), powers));
    }
}
