package org.lda.dsl.kira;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The families of integralfamilies.yaml, and which of them the job uses. */
final class KiraFamilies {
    private final Map<String, KiraFamily> byName = new LinkedHashMap<>();
    private final Set<String> named = new HashSet<>();

    KiraFamilies(YamlNode list, KiraKinematics kinematics, Remarks remarks) {
        if (list.list().isEmpty()) {
            throw list.refusal("There is no family to import.");
        }
        for (YamlNode family : list.list()) {
            YamlNode name = family.required("name");
            if (byName.put(name.name(), new KiraFamily(family, kinematics, remarks)) != null) {
                throw name.refusal("There is already a family " + name.name() + ".");
            }
        }
    }

    List<KiraFamily> all() {
        return List.copyOf(byName.values());
    }

    Optional<KiraFamily> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    KiraFamily get(String name, YamlNode place) {
        return find(name)
                .orElseThrow(() -> place.refusal("There is no family '" + name + "' in " + KiraImport.FAMILIES + "."));
    }

    /** Records that the job uses a family, and returns it. */
    KiraFamily use(KiraFamily family) {
        named.add(family.name);
        return family;
    }

    boolean isAnyNamed() {
        return !named.isEmpty();
    }

    /**
     * Returns the families that the job names, or all if it names none, in the configuration's order, by which Kira
     * ranks them.
     */
    List<KiraFamily> used() {
        return all().stream()
                .filter(family -> named.isEmpty() || named.contains(family.name))
                .toList();
    }

    static String names(List<KiraFamily> families) {
        return families.stream().map(family -> family.name).collect(Collectors.joining(", "));
    }

    static String declarations(List<KiraFamily> families) {
        return families.stream().map(KiraFamily::text).collect(Collectors.joining());
    }
}
