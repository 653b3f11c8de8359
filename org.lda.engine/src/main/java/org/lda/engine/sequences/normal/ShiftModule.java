package org.lda.engine.sequences.normal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lda.engine.LimitExceededException;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.Term;

/**
 * A finite-dimensional space that holds some forms and is closed under the shift in one variable.
 *
 * @param images for each term of the space's basis, its shift by one step
 */
record ShiftModule(CoefficientField field, int variable, Map<Term, NormalForm> images) {
    private static final int MOST_TERMS = 64;

    static ShiftModule of(Normaliser normaliser, List<NormalForm> forms) {
        Map<Term, NormalForm> images = new LinkedHashMap<>();
        Deque<Term> pending = new ArrayDeque<>();
        forms.forEach(form -> pending.addAll(form.terms().keySet()));
        for (Term term = pending.poll(); term != null; term = pending.poll()) {
            if (!images.containsKey(term)) {
                if (images.size() == MOST_TERMS) {
                    throw new LimitExceededException(
                            "The shifts of a term hold more products of sequences than the limit of " + MOST_TERMS
                                    + ".");
                }
                NormalForm image = normaliser.next(NormalForm.of(normaliser.field, term));
                images.put(term, image);
                pending.addAll(image.terms().keySet());
            }
        }
        return new ShiftModule(normaliser.field, normaliser.chamber.dimension - 1, images);
    }

    NormalForm next(NormalForm form) {
        return form.terms().entrySet().stream()
                .map(term -> Objects.requireNonNull(images.get(term.getKey()))
                        .times(field.shifted(term.getValue(), variable, 1)))
                .reduce(NormalForm.zero(field), NormalForm::plus);
    }
}
