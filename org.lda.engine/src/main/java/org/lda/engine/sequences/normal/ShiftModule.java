package org.lda.engine.sequences.normal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lda.engine.LimitExceededException;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.Term;

/** The terms that shifts of some forms along a region's last variable can hold, each with its own shift. */
record ShiftModule(Scalars scalars, int variable, Map<Term, Form> images) {
    private static final int MOST_TERMS = 64;

    static ShiftModule of(Normaliser normaliser, List<Form> forms) {
        Map<Term, Form> images = new LinkedHashMap<>();
        Deque<Term> pending = new ArrayDeque<>();
        forms.forEach(form -> pending.addAll(form.terms().keySet()));
        for (Term term = pending.poll(); term != null; term = pending.poll()) {
            if (!images.containsKey(term)) {
                if (images.size() == MOST_TERMS) {
                    throw new LimitExceededException(
                            "The shifts of a term hold more products of sequences than the limit of " + MOST_TERMS
                                    + ".");
                }
                Form image = normaliser.next(Form.of(normaliser.scalars, term));
                images.put(term, image);
                pending.addAll(image.terms().keySet());
            }
        }
        return new ShiftModule(normaliser.scalars, normaliser.region.dimension - 1, images);
    }

    Form next(Form form) {
        return form.terms().entrySet().stream()
                .map(term -> Objects.requireNonNull(images.get(term.getKey()))
                        .times(scalars.shifted(term.getValue(), variable, 1)))
                .reduce(Form.zero(scalars), Form::plus);
    }
}
