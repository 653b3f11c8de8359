package org.lda.engine.sequences.normal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.sequences.solutions.Dependencies;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.SequenceException;
import org.lda.engine.sequences.terms.Term;

/**
 * The first linear relation among the normal forms of s(n), s(n+1), ..., with the telescoping certificates behind it.
 *
 * @param modulus the number m of residue classes into which the index had to be split, as for a sum up to n/2; the
 *     first variable of the certificates is then t, with n = m*t
 */
public record Annihilator(RecurrenceOperator recurrence, List<Certificate> certificates, int modulus) {
    private static final int HIGHEST_ORDER = 40;
    private static final int FURTHEST_SINGULARITY = 10_000;

    private record Key(int residue, Term term) {}

    /** Finds the annihilator of a formula, and starts again with a larger modulus whenever a sum asks for one. */
    public static Annihilator of(Formula formula, SystemValues values) {
        passSingularPoints(formula, values);
        int modulus = 1;
        while (true) {
            values.certificates().clear();
            try {
                RecurrenceOperator found = search(formula, values, modulus);
                return new Annihilator(found, List.copyOf(values.certificates()), modulus);
            } catch (ResidueException split) {
                modulus = split.refine(modulus);
            }
        }
    }

    /**
     * Solves the system past its singular points, where its equations may still restrict or contradict the initial
     * values.
     */
    static void passSingularPoints(Formula formula, SystemValues values) {
        long steps = values.reach();
        for (Formula.Call call : formula.calls()) {
            if (values.system().indices() == 1 && values.rules().determine(call.function())) {
                LargeIndices large = new LargeIndices(values);
                ShiftModule.of(large.normaliser, List.of(large.value(call.function())));
                steps = Math.max(steps, large.from() - values.system().start(call.function(), 0));
            }
        }
        if (steps > FURTHEST_SINGULARITY) {
            throw new LimitExceededException("The system has an initial value or a singular point beyond the limit of "
                    + FURTHEST_SINGULARITY + ".");
        }
        values.check((int) steps);
    }

    private static RecurrenceOperator search(Formula formula, SystemValues values, int modulus) {
        CoefficientField field = values.field();
        LargeIndices large = new LargeIndices(values);
        List<NormalForm> forms = new ArrayList<>();
        Dependencies<Key> dependencies = new Dependencies<>(field);
        for (int order = 0; order <= HIGHEST_ORDER; order++) {
            Map<Key, Coefficient> vector = new LinkedHashMap<>();
            for (int residue = 0; residue < modulus; residue++) {
                if (forms.size() == order + residue) {
                    // Shifting a normal form needs no further telescoping, so it is cheaper than starting from the
                    // formula. The first forms do start from it, so that the certificates are about the summand as it
                    // was written.
                    forms.add(
                            forms.size() < modulus || values.certificates().isEmpty()
                                    ? large.at(
                                            formula,
                                            field.index().times(modulus).plus(forms.size()))
                                    : large.normaliser.next(forms.get(forms.size() - modulus)));
                }
                for (Map.Entry<Term, Coefficient> term :
                        forms.get(order + residue).terms().entrySet()) {
                    vector.put(new Key(residue, term.getKey()), inIndex(term.getValue(), field, modulus, residue));
                }
            }
            Optional<List<Coefficient>> found = dependencies.add(vector);
            if (found.isPresent()) {
                List<Coefficient> relation = RationalFunctions.primitive(Dependencies.relation(found.get(), field));
                return new RecurrenceOperator(
                        relation.stream()
                                .map(each -> inBase(each, field, modulus))
                                .toList(),
                        large.from() * modulus);
            }
        }
        throw new LimitExceededException(
                "The search found no recurrence up to its limit, the order " + HIGHEST_ORDER + ".");
    }

    /**
     * Rewrites a coefficient from t to n = modulus*t + residue. Since q^t is a fractional power of q^n, the variable q
     * stands for the root of q of that degree until {@link #inBase} undoes this.
     */
    private static Coefficient inIndex(Coefficient value, CoefficientField field, int modulus, int residue) {
        if (modulus == 1) {
            return value;
        }
        List<Coefficient> images = field.functions().allVariables();
        images.set(
                CoefficientField.INDEX,
                field.variable(CoefficientField.INDEX)
                        .minus(field.number(residue))
                        .dividedBy(field.number(modulus)));
        if (field.hasBase()) {
            images.set(field.base(), field.basePower(field.affine(modulus)));
            images.set(
                    field.powerOf(CoefficientField.INDEX),
                    field.basePower(field.index().plus(-residue)));
        }
        return Substitution.valueAt(value, images);
    }

    private static Coefficient inBase(Coefficient polynomial, CoefficientField field, int modulus) {
        if (modulus == 1 || !field.hasBase()) {
            return polynomial;
        }
        return Coefficient.of(Substitution.ofExponents(polynomial.numerator(), field.size(), term -> {
            int[] whole = term.clone();
            for (int variable : List.of(field.base(), field.powerOf(CoefficientField.INDEX))) {
                if (whole[variable] % modulus != 0) {
                    throw SequenceException.unsupported(
                            "has a recurrence only with fractional powers of its base; take its index in steps of "
                                    + modulus);
                }
                whole[variable] /= modulus;
            }
            return whole;
        }));
    }
}
