package org.lda.dsl.kira;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lda.dsl.text.Spelling;

/** The keys of Kira that change the results. Ignoring one would answer another problem, so the import refuses it. */
final class DecisiveKeys {
    private static final String OWN_EQUATIONS =
            "it reduces by equations from a file. Write those as a 'system', or reduce by the family's identities";

    /** Maps each key that LDA cannot honour to what it does, and to what the user can do instead. */
    private static final Map<String, String> UNSUPPORTED = new TreeMap<>(ImmutableMap.of(
            "symbolic_ibp",
            "it makes powers symbolic. For generic powers, declare a system that 'extends' the family",
            "extra_relations",
            "it adds relations among the integrals, so Kira may have fewer masters than LDA",
            "set_zero_sectors",
            "it sets masters to zero. To keep only the sectors with certain lines, use 'cut_propagators'",
            "select_masters_reduction",
            "it sets the other masters to zero, whereas LDA finds the coefficients of all",
            "insert_prefactors",
            "it rescales the coefficients of the results",
            "input_system",
            OWN_EQUATIONS,
            "reduce_user_defined_system",
            OWN_EQUATIONS));

    /** LDA honours these keys, so a misspelling of one must be an error and not be ignored. */
    private static final List<String> HONOURED = List.of("cut_propagators", "zero_sectors");

    private DecisiveKeys() {}

    /**
     * Adds an error for each such key that is switched on in the mapping. Returns the keys that need no further remark.
     */
    static List<String> refuse(YamlNode mapping, Remarks remarks) {
        mapping.mapping().forEach((key, value) -> {
            if (!value.isOff()) {
                objection(key).ifPresent(message -> remarks.add(value.refusal(message).remark));
            }
        });
        return mapping.mapping().keySet().stream()
                .filter(key -> objection(key).isPresent())
                .toList();
    }

    private static Optional<String> objection(String key) {
        if (UNSUPPORTED.containsKey(key)) {
            return Optional.of("The key '" + key + "' is not supported: " + UNSUPPORTED.get(key)
                    + ". Remove the key to import the problem without it.");
        }
        List<String> all =
                Stream.concat(HONOURED.stream(), UNSUPPORTED.keySet().stream()).toList();
        return all.contains(key)
                ? Optional.empty()
                : Spelling.nearest(key, all).stream()
                        .findFirst()
                        .map(meant -> "Kira has no key '" + key + "'. If you mean '" + meant
                                + "', which changes the results, correct it; or else remove it.");
    }
}
