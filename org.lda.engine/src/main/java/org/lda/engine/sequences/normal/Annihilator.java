package org.lda.engine.sequences.normal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.sequences.solutions.Dependencies;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.SequenceException;
import org.lda.engine.sequences.terms.Term;

/** The first linear relation among the normal forms of s(n), s(n+1), ..., and the telescoping relations behind it. */
public record Annihilator(Recurrence recurrence, List<Certificate> certificates, int modulus) {
    private static final int HIGHEST_ORDER = 40;
    private static final int FURTHEST_SINGULARITY = 10_000;

    private record Key(int residue, Term term) {}

    /** Where a wall lies at n/m, the certificates' first variable is t, with n = m*t. */
    public static Annihilator of(Formula formula, Values values) {
        settle(formula, values);
        int modulus = 1;
        while (true) {
            values.context().certificates().clear();
            try {
                Recurrence found = search(formula, values, modulus);
                return new Annihilator(found, List.copyOf(values.context().certificates()), modulus);
            } catch (ResidueException split) {
                modulus = split.refine(modulus);
            }
        }
    }

    /** Takes the system past its singular points, where it may yet restrict or contradict its initial values. */
    static void settle(Formula formula, Values values) {
        long steps = values.reach();
        for (Formula.Call call : formula.calls()) {
            if (values.system().indices() == 1 && values.rules().determine(call.function())) {
                Ray ray = new Ray(values);
                ShiftModule.of(ray.normaliser, List.of(ray.value(call.function())));
                steps = Math.max(steps, ray.from() - values.system().start(call.function(), 0));
            }
        }
        if (steps > FURTHEST_SINGULARITY) {
            throw new LimitExceededException("The system has an initial value or a singular point beyond the limit of "
                    + FURTHEST_SINGULARITY + ".");
        }
        values.check((int) steps);
    }

    private static Recurrence search(Formula formula, Values values, int modulus) {
        Scalars scalars = values.system().scalars();
        Ray ray = new Ray(values);
        List<Form> forms = new ArrayList<>();
        Dependencies<Key> dependencies = new Dependencies<>(scalars);
        for (int order = 0; order <= HIGHEST_ORDER; order++) {
            Map<Key, Coefficient> vector = new LinkedHashMap<>();
            for (int residue = 0; residue < modulus; residue++) {
                if (forms.size() == order + residue) {
                    // Shifting a normal form needs no further telescopers; but the first should be in the summand as
                    // written.
                    forms.add(
                            forms.size() < modulus
                                            || values.context().certificates().isEmpty()
                                    ? ray.at(
                                            formula,
                                            scalars.identity()
                                                    .get(0)
                                                    .times(modulus)
                                                    .plus(forms.size()))
                                    : ray.normaliser.next(forms.get(forms.size() - modulus)));
                }
                for (Map.Entry<Term, Coefficient> term :
                        forms.get(order + residue).terms().entrySet()) {
                    vector.put(new Key(residue, term.getKey()), inIndex(term.getValue(), scalars, modulus, residue));
                }
            }
            Optional<List<Coefficient>> found = dependencies.add(vector);
            if (found.isPresent()) {
                List<Coefficient> relation = RationalFunctions.primitive(Dependencies.relation(found.get(), scalars));
                return new Recurrence(
                        relation.stream()
                                .map(each -> inBase(each, scalars, modulus))
                                .toList(),
                        ray.from() * modulus);
            }
        }
        throw new LimitExceededException(
                "The search found no recurrence up to its limit, the order " + HIGHEST_ORDER + ".");
    }

    /** From t to n = modulus*t + residue. Meanwhile the base stands for its root of that degree. */
    private static Coefficient inIndex(Coefficient value, Scalars scalars, int modulus, int residue) {
        if (modulus == 1) {
            return value;
        }
        List<Coefficient> images = new ArrayList<>(
                IntStream.range(0, scalars.size()).mapToObj(scalars::variable).toList());
        images.set(
                0,
                images.get(0)
                        .minus(scalars.number(residue))
                        .times(scalars.number(modulus).inverse()));
        if (scalars.hasBase()) {
            images.set(scalars.base(), scalars.basePower(scalars.affine(modulus)));
            images.set(
                    scalars.powerOf(0),
                    scalars.basePower(scalars.identity().get(0).plus(-residue)));
        }
        return Substitution.valueAt(value, images);
    }

    private static Coefficient inBase(Coefficient polynomial, Scalars scalars, int modulus) {
        if (modulus == 1 || !scalars.hasBase()) {
            return polynomial;
        }
        return Coefficient.of(Substitution.ofExponents(polynomial.numerator(), scalars.size(), term -> {
            int[] whole = term.clone();
            for (int variable : List.of(scalars.base(), scalars.powerOf(0))) {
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
