package org.lda.tests.support;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;
import org.lda.engine.involutive.Division;

/** The two divisions as section 3 of the paper defines them, on plain lists. */
public final class JanetDefinition {
    private JanetDefinition() {}

    public static Shift powers(Monomial u, List<Monomial> set, Division division) {
        return Shift.tabulate(
                u.shift().size(),
                i -> set.stream()
                        .filter(v -> v.function() == u.function())
                        .filter(v -> IntStream.range(0, i)
                                .allMatch(j -> v.shift().get(j) == u.shift().get(j)))
                        .mapToInt(v -> v.shift().get(i) - u.shift().get(i))
                        .filter(gap -> gap > 0)
                        .map(gap -> division == Division.JANET ? 1 : gap)
                        .min()
                        .orElse(0));
    }

    public static List<Shift> prolongations(Shift powers) {
        return IntStream.range(0, powers.size())
                .filter(i -> powers.get(i) > 0)
                .mapToObj(i -> Shift.none(powers.size()).with(i, powers.get(i)))
                .toList();
    }

    /** The minimal completion: add the lowest prolongation that has no involutive divisor, until there is none. */
    public static List<Monomial> complete(List<Monomial> generators, Division division, Ranking ranking) {
        List<Monomial> set = new ArrayList<>(generators);
        while (true) {
            List<List<Monomial>> prolonged = set.stream()
                    .map(u -> prolongations(powers(u, set, division)).stream()
                            .map(u::shifted)
                            .toList())
                    .toList();
            var missing = prolonged.stream()
                    .flatMap(List::stream)
                    .filter(w -> IntStream.range(0, set.size())
                            .noneMatch(i -> set.get(i).divides(w)
                                    && prolonged.get(i).stream().noneMatch(v -> v.divides(w))))
                    .min(ranking);
            if (missing.isEmpty()) {
                set.sort(ranking);
                return set;
            }
            set.add(missing.get());
        }
    }
}
