package org.lda.engine.sequences.normal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.sequences.terms.AffineForm;
import org.lda.engine.sequences.terms.AffineMap;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Generator;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.SequenceException;

/**
 * Reduces the values of a system's functions by its {@link RecurrenceBasis} in one chamber, and records the conditions
 * under which each step is valid.
 */
final class Rewriting {
    private static final int FURTHEST = 1_000;

    private final Normaliser normaliser;
    private final CoefficientField field;
    private final SequenceSystem system;
    private final Map<Generator.Value, Chamber.Conditional<NormalForm>> known = new HashMap<>();

    Rewriting(Normaliser normaliser) {
        this.normaliser = normaliser;
        this.field = normaliser.field;
        this.system = normaliser.values.system();
    }

    NormalForm value(int function, List<AffineForm> arguments) {
        Generator.Value value = new Generator.Value(function, arguments);
        if (arguments.stream().allMatch(AffineForm::isConstant)) {
            return normaliser.values.of(value);
        }
        return normaliser.chamber.cached(known, value, () -> reduced(value));
    }

    private NormalForm reduced(Generator.Value value) {
        RecurrenceBasis rules = normaliser.values.rules();
        String name = system.ring().functions().get(value.function());
        if (!normaliser.isGeneric() && !rules.determine(value.function())) {
            throw SequenceException.unsupported("needs a recurrence for " + name
                    + " along each index alone, with the others fixed, and the system gives none");
        }
        if (!isInDomain(value.function(), value.arguments())) {
            throw SequenceException.unsupported("takes " + name + " at indices that fall below its start");
        }
        if (value.arguments().stream().anyMatch(argument -> Math.abs(argument.constant()) > FURTHEST)) {
            throw new LimitExceededException(
                    "An argument of " + name + " adds more to its index than the limit of " + FURTHEST + ".");
        }
        Monomial monomial = new Monomial(value.function(), Shift.tabulate(system.indices(), index ->
                (int) value.arguments().get(index).constant()));
        for (RecurrenceBasis.Rule rule : rules.applicable(monomial)) {
            Chamber.Conditional<Optional<NormalForm>> step = normaliser.chamber.withOwnConditions(() ->
                    applied(rule, moved(value.arguments(), rule.leader().shift().negate()), rules));
            if (step.value().isPresent()) {
                return normaliser.chamber.assuming(step).orElseThrow();
            }
        }
        return NormalForm.of(field, value);
    }

    /**
     * Applies a rule at the given arguments. It returns nothing if the rule is undefined there throughout the chamber.
     */
    private Optional<NormalForm> applied(RecurrenceBasis.Rule rule, List<AffineForm> origin, RecurrenceBasis rules) {
        NormalForm sum = NormalForm.zero(field);
        Map<Monomial, Coefficient> tail = new LinkedHashMap<>();
        try {
            for (Map.Entry<Monomial, Coefficient> term : rule.tail().terms().entrySet()) {
                Coefficient coefficient = normaliser.at(term.getValue(), substitution(origin));
                Optional<SequenceSystem.Equation> equation = rules.tags().equation(term.getKey());
                if (equation.isEmpty()) {
                    tail.put(term.getKey(), coefficient);
                } else {
                    sum = sum.plus(normaliser
                            .of(
                                    equation.get().formula(),
                                    substitution(moved(origin, term.getKey().shift())),
                                    this::zero)
                            .times(coefficient));
                }
            }
        } catch (SequenceException error) {
            if (error.kind() != SequenceException.Kind.UNDEFINED) {
                throw error;
            }
            return Optional.empty();
        }
        for (Monomial monomial : new LinearPolynomial(tail).sorted(system.ranking())) {
            sum = sum.plus(value(monomial.function(), moved(origin, monomial.shift()))
                    .times(Objects.requireNonNull(tail.get(monomial))));
        }
        return Optional.of(sum);
    }

    /**
     * Stands in for the functions of an equation, which leaves its inhomogeneous part. It also checks that each
     * function has started, since the equation holds only then.
     */
    private NormalForm zero(int function, List<AffineForm> arguments) {
        if (!isInDomain(function, arguments)) {
            throw SequenceException.undefined("lies before its start");
        }
        return NormalForm.zero(field);
    }

    private boolean isInDomain(int function, List<AffineForm> arguments) {
        return normaliser.isGeneric()
                || IntStream.range(0, arguments.size())
                        .allMatch(index -> normaliser.chamber.isNonnegative(
                                arguments.get(index).plus(-system.start(function, index))));
    }

    private static List<AffineForm> moved(List<AffineForm> arguments, Shift shift) {
        return IntStream.range(0, arguments.size())
                .mapToObj(index -> arguments.get(index).plus(shift.get(index)))
                .toList();
    }

    private AffineMap substitution(List<AffineForm> indices) {
        return new AffineMap(IntStream.range(0, field.integers())
                .mapToObj(i -> i < indices.size() ? indices.get(i) : field.affine(0))
                .toList());
    }
}
