package org.lda.engine.feynman;

import java.util.List;
import java.util.stream.Collectors;
import org.lda.engine.Arguments;

/** An integral of a family, by the powers of its propagators and then of its numerators. Get one from {@link IntegralFamily#integral}. */
public record Integral(String family, List<Integer> powers) {
    public Integral {
        Arguments.present(family, "The name of the family");
        powers = Arguments.allPresent(powers, "The powers");
    }

    /** The integral as the language writes it, such as S(2,1,1,0,0). */
    @Override
    public String toString() {
        return powers.stream().map(String::valueOf).collect(Collectors.joining(",", family + "(", ")"));
    }
}
