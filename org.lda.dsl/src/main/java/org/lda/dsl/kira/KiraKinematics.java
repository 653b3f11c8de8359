package org.lda.dsl.kira;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Translates kinematics.yaml into the names and equations of a family's clauses. */
final class KiraKinematics {
    final List<String> externals;
    final List<String> invariants;
    final List<String> equations = new ArrayList<>();

    KiraKinematics(YamlNode kinematics, Remarks remarks) {
        remarks.noteOtherKeys(
                kinematics,
                ImmutableSet.of(
                        "incoming_momenta",
                        "outgoing_momenta",
                        "momentum_conservation",
                        "kinematic_invariants",
                        "scalarproduct_rules",
                        "symbol_to_replace_by_one"));
        externals = Stream.of("incoming_momenta", "outgoing_momenta")
                .flatMap(key -> kinematics.listAt(key).stream())
                .map(YamlNode::name)
                .distinct()
                .toList();
        invariants = kinematics.listAt("kinematic_invariants").stream()
                .map(invariant -> invariant.pair("[s, 2]").get(0).name())
                .toList();
        if (!kinematics.listAt("momentum_conservation").isEmpty()) {
            List<YamlNode> law = kinematics.required("momentum_conservation").pair("[p4, -p1-p2-p3]");
            equations.add(law.get(0).formula() + " = " + law.get(1).formula());
        }
        for (YamlNode rule : kinematics.listAt("scalarproduct_rules")) {
            List<YamlNode> sides = rule.pair("[[p1, p2], s/2]");
            equations.add(product(sides.get(0).pair("[p1, p2]")) + " = "
                    + sides.get(1).formula());
        }
        YamlNode unit = kinematics.mapping().get("symbol_to_replace_by_one");
        if (unit != null) {
            remarks.add(
                    unit.warning(
                            "The key 'symbol_to_replace_by_one' is left out: results keep that symbol, which costs LDA nothing."));
        }
    }

    static String product(List<YamlNode> momenta) {
        String first = momenta.get(0).factor();
        String second = momenta.get(1).factor();
        return first.equals(second) ? first + "^2" : first + "*" + second;
    }
}
