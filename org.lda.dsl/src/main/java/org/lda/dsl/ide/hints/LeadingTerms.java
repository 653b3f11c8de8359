package org.lda.dsl.ide.hints;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.Setting;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.systems.LoweredSystem;
import org.lda.dsl.text.Range;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/**
 * Shows each equation's leading term. It is marked where it is written, and named in a hint where the text hides it.
 */
public record LeadingTerms(List<Range> marks, List<Hint> hints) {
    public static LeadingTerms of(SourceFile file) {
        LeadingTerms found = new LeadingTerms(new ArrayList<>(), new ArrayList<>());
        for (SystemDeclaration system : Models.statements(file.model(), SystemDeclaration.class)) {
            file.program().system(system).ifPresent(lowered -> {
                EcoreUtil2.typeSelect(system.getMembers(), Equation.class)
                        .forEach(equation -> found.addOwn(equation, lowered));
                file.program()
                        .system(system.getParent())
                        .ifPresent(parent -> found.addInherited(system, lowered, parent));
            });
        }
        return found;
    }

    private void addOwn(Equation equation, LoweredSystem system) {
        system.leading(equation).ifPresent(leader -> {
            Map<Range, Monomial> terms = Terms.in(equation, system.ring());
            terms.forEach((range, monomial) -> {
                if (monomial.equals(leader)) {
                    marks.add(range);
                }
            });
            boolean isPlain = terms.containsValue(leader)
                    && terms.values().stream()
                            .allMatch(monomial -> system.ranking().compare(monomial, leader) <= 0);
            Shift shift = system.valueOf(equation).shiftInto(system.ring());
            if (!shift.isNone()) {
                add(Syntax.range(equation).end(), "read shifted: leads with " + name(leader, shift, system));
            } else if (!isPlain) {
                add(Syntax.range(equation).end(), "leads with " + name(leader, system));
            }
        });
    }

    /**
     * Inherited equations are marked in the parent, so the child gets a hint for those whose leading term it changes.
     */
    private void addInherited(SystemDeclaration child, LoweredSystem system, LoweredSystem parent) {
        List<String> changes = new ArrayList<>();
        for (Equation equation : parent.equations().keySet()) {
            Optional<Monomial> leader = system.leading(equation);
            if (!leader.equals(parent.leading(equation))) {
                String which = equation.getLabel() != null ? equation.getLabel() : "line " + Syntax.line(equation);
                changes.add(which
                        + leader.map(monomial -> " leads with " + name(monomial, system))
                                .orElse(" becomes 0 = 0"));
            }
        }
        if (!changes.isEmpty()) {
            List<Setting> settings = EcoreUtil2.typeSelect(child.getMembers(), Setting.class);
            add(
                    settings.isEmpty()
                            ? Syntax.range(child).start()
                            : Syntax.range(settings.get(settings.size() - 1)).end(),
                    String.join(", ", changes));
        }
    }

    private void add(int anchor, String text) {
        hints.add(new Hint(anchor, Hint.Style.LEADING_TERM, text, Optional.empty()));
    }

    private static String name(Monomial monomial, Shift shift, LoweredSystem system) {
        try {
            return name(monomial.shifted(shift), system);
        } catch (LimitExceededException tooFar) {
            return "a shift beyond the limit";
        }
    }

    private static String name(Monomial monomial, LoweredSystem system) {
        return system.printer().monomial(monomial).text();
    }
}
