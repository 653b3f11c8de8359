package org.lda.dsl.expressions;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects the problems of a file, each once. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();

    public void add(Problem problem) {
        found.add(problem);
    }

    /** Lowers one piece, so that its refusal does not hide the problems of the next. */
    public <T> Optional<T> attempt(Supplier<T> lowering) {
        try {
            return Optional.of(lowering.get());
        } catch (Refusal refusal) {
            Optional.ofNullable(refusal.problem()).ifPresent(found::add);
            return Optional.empty();
        }
    }

    public List<Problem> toList() {
        return List.copyOf(found);
    }

    /**
     * Lowers all the pieces. If any is refused this refuses too, but only after the errors of all of them have been
     * collected.
     */
    public <P, T> List<T> each(List<P> pieces, Function<P, T> lowering) {
        List<T> values = pieces.stream()
                .flatMap(piece -> attempt(() -> lowering.apply(piece)).stream())
                .toList();
        if (values.size() < pieces.size()) {
            throw Refusal.silent();
        }
        return values;
    }
}
