package org.lda.dsl.lowering;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects the problems of a file, each once. */
final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();

    void add(Problem problem) {
        found.add(problem);
    }

    /** Lowers one piece, so that its refusal does not hide the problems of the next. */
    <T> Optional<T> attempt(Supplier<T> lowering) {
        try {
            return Optional.of(lowering.get());
        } catch (Refusal refusal) {
            Optional.ofNullable(refusal.problem()).ifPresent(found::add);
            return Optional.empty();
        }
    }

    List<Problem> toList() {
        return List.copyOf(found);
    }
}
