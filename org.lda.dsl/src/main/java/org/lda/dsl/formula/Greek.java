package org.lda.dsl.formula;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Maps each Greek letter that LaTeX has to the name of its command. */
public final class Greek {
    static final Map<String, String> NAMES = names();

    private Greek() {}

    public static Optional<String> nameOf(String letter) {
        return Optional.ofNullable(NAMES.get(letter));
    }

    private static Map<String, String> names() {
        String letters = "αβγδεϵζηθϑικλμνξπρστυφϕχψωΓΔΘΛΞΠΣΥΦΨΩ";
        String[] names =
                ("alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho"
                                + " sigma tau upsilon varphi phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
                        .split(" ", -1);
        return IntStream.range(0, names.length)
                .boxed()
                .collect(ImmutableMap.toImmutableMap(i -> letters.substring(i, i + 1), i -> names[i]));
    }
}
