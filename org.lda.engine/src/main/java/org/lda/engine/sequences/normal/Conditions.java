package org.lda.engine.sequences.normal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lda.engine.algebra.Shift;
import org.lda.engine.sequences.terms.Affine;

/** Linear forms that must not be negative. Of parallel ones only the strongest is kept. */
final class Conditions {
    private final Map<Shift, Long> constants = new LinkedHashMap<>();

    void add(Affine form) {
        Affine reduced = form.over(form.content());
        constants.merge(reduced.slopes(), reduced.constant(), Math::min);
    }

    List<Affine> forms() {
        return constants.entrySet().stream()
                .map(each -> new Affine(each.getKey(), each.getValue()))
                .toList();
    }
}
