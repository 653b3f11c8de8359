package org.lda.dsl.systems;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.expressions.Value;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.Setting;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;

/** The values that a system's own and inherited {@code set}s give its parameters. Their order does not matter. */
final class Settings {
    private final DifferenceRing ring;
    private final Map<Symbol, Setting> settings = new LinkedHashMap<>();
    private final Map<Symbol, Coefficient> values = new LinkedHashMap<>();

    private Settings(DifferenceRing ring) {
        this.ring = ring;
    }

    static Map<Symbol, Coefficient> of(SystemDeclaration system, DifferenceRing ring) {
        Settings result = new Settings(ring);
        for (SystemDeclaration generation : Models.lineage(system)) {
            EcoreUtil2.typeSelect(generation.getMembers(), Setting.class).forEach(result::add);
        }
        result.settings.keySet().forEach(result::evaluateInOrder);
        return ImmutableMap.copyOf(result.values);
    }

    private void add(Setting setting) {
        Symbol symbol = Refusal.require(setting.getParameter());
        if (Models.kindOf(symbol) != SymbolKind.PARAMETER) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "Only a parameter can be set, and '" + symbol.getName() + "' is " + Models.role(symbol) + ".",
                    setting,
                    LdaPackage.Literals.SETTING__PARAMETER);
        }
        Setting earlier = settings.putIfAbsent(symbol, setting);
        if (earlier != null) {
            throw new Refusal(
                    Codes.DUPLICATE,
                    "The parameter '" + symbol.getName() + "' is already set on line " + Syntax.line(earlier) + ".",
                    setting,
                    LdaPackage.Literals.SETTING__PARAMETER);
        }
    }

    /**
     * Evaluates a setting after the settings that it uses. It uses a stack and not recursion, since such a chain may be
     * long.
     */
    private void evaluateInOrder(Symbol first) {
        Deque<Symbol> underway = new ArrayDeque<>(List.of(first));
        while (!values.containsKey(first)) {
            Setting setting = Objects.requireNonNull(settings.get(underway.peek()));
            Optional<Symbol> needed = EcoreUtil2.getAllContentsOfType(setting, Reference.class).stream()
                    .map(Reference::getSymbol)
                    .filter(used -> settings.containsKey(used) && !values.containsKey(used))
                    .findFirst();
            if (needed.isEmpty()) {
                values.put(underway.pop(), evaluate(setting));
            } else if (underway.contains(needed.get())) {
                String name = needed.get().getName();
                throw new Refusal(
                        Codes.CYCLE,
                        "The value of '" + name + "' depends on '" + name
                                + "' itself. To rescale a parameter, declare a new one.",
                        Objects.requireNonNull(settings.get(needed.get())));
            } else {
                underway.push(needed.get());
            }
        }
    }

    private Coefficient evaluate(Setting setting) {
        if (Syntax.isBroken(setting)) {
            throw Refusal.silent();
        }
        if (!(LoweredSystem.evaluator(ring, values).evaluate(setting.getValue()) instanceof Value.Scalar scalar)) {
            throw new Refusal(
                    Codes.MISPLACED, "A parameter's value cannot hold a function or an operator.", setting.getValue());
        }
        for (int index = 0; index < ring.indices().size(); index++) {
            if (scalar.coefficient().dependsOn(index)) {
                throw new Refusal(
                        Codes.MISPLACED,
                        "A shift leaves a parameter unchanged, so its value cannot depend on the index "
                                + ring.indices().get(index) + ".",
                        setting.getValue());
            }
        }
        return scalar.coefficient();
    }
}
