package org.lda.dsl.ide.hints;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.expressions.Calls;
import org.lda.dsl.families.Integrals;
import org.lda.dsl.lda.Application;
import org.lda.dsl.lda.Call;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Range;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Monomial;

/** Finds the monomials that are written out in a piece of text. */
final class Terms {
    private Terms() {}

    /** A function under an operator is left out: it stands for other monomials than the one written. */
    static Map<Range, Monomial> in(EObject object, DifferenceRing ring) {
        Function<Call, Optional<Monomial>> reader =
                ring.indices().isEmpty() ? new Integrals(ring)::find : new Calls(ring)::find;
        Map<Range, Monomial> terms = new LinkedHashMap<>();
        for (Call call : EcoreUtil2.getAllContentsOfType(object, Call.class)) {
            if (EcoreUtil2.getContainerOfType(call, Application.class) == null) {
                reader.apply(call).ifPresent(monomial -> terms.put(Syntax.range(call), monomial));
            }
        }
        return terms;
    }
}
