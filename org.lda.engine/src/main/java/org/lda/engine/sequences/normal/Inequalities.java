package org.lda.engine.sequences.normal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lda.engine.algebra.Shift;
import org.lda.engine.sequences.terms.AffineForm;

/**
 * A set of inequalities, each of which says that an affine form is not negative. Of parallel ones only the strongest is
 * kept.
 */
final class Inequalities {
    private final Map<Shift, Long> constants = new LinkedHashMap<>();

    void add(AffineForm form) {
        AffineForm reduced = form.over(form.content());
        constants.merge(reduced.slopes(), reduced.constant(), Math::min);
    }

    List<AffineForm> forms() {
        return constants.entrySet().stream()
                .map(each -> new AffineForm(each.getKey(), each.getValue()))
                .toList();
    }
}
