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
import org.lda.engine.sequences.terms.Affine;
import org.lda.engine.sequences.terms.Atom;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Place;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.SequenceException;

/** Reduces the values of a system's functions in one region, and records where each step may be taken. */
final class Rewriting {
    private static final int FURTHEST = 1_000;

    private final Normaliser normaliser;
    private final Scalars scalars;
    private final SequenceSystem system;
    private final Map<Atom.Value, Region.Conditional<Form>> known = new HashMap<>();

    Rewriting(Normaliser normaliser) {
        this.normaliser = normaliser;
        this.scalars = normaliser.scalars;
        this.system = normaliser.values.system();
    }

    Form value(int function, List<Affine> arguments) {
        Atom.Value value = new Atom.Value(function, arguments);
        if (arguments.stream().allMatch(Affine::isConstant)) {
            return normaliser.values.of(value);
        }
        return normaliser.region.cached(known, value, () -> reduced(value));
    }

    private Form reduced(Atom.Value value) {
        Rules rules = normaliser.values.rules();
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
        for (Rules.Rule rule : rules.applicable(monomial)) {
            Region.Conditional<Optional<Form>> step = normaliser.region.apart(() ->
                    applied(rule, moved(value.arguments(), rule.leader().shift().negate()), rules));
            if (step.value().isPresent()) {
                return normaliser.region.assuming(step).orElseThrow();
            }
        }
        return Form.of(scalars, value);
    }

    /** Empty if the rule fails all along these arguments. */
    private Optional<Form> applied(Rules.Rule rule, List<Affine> origin, Rules rules) {
        Form sum = Form.zero(scalars);
        Map<Monomial, Coefficient> tail = new LinkedHashMap<>();
        try {
            for (Map.Entry<Monomial, Coefficient> term : rule.tail().terms().entrySet()) {
                Coefficient coefficient = normaliser.at(term.getValue(), place(origin));
                Optional<SequenceSystem.Equation> equation = rules.tags().equation(term.getKey());
                if (equation.isEmpty()) {
                    tail.put(term.getKey(), coefficient);
                } else {
                    sum = sum.plus(normaliser
                            .of(
                                    equation.get().formula(),
                                    place(moved(origin, term.getKey().shift())),
                                    this::zero)
                            .times(coefficient));
                }
            }
        } catch (SequenceException fault) {
            if (fault.kind() != SequenceException.Kind.UNDEFINED) {
                throw fault;
            }
            return Optional.empty();
        }
        for (Monomial monomial : new LinearPolynomial(tail).sorted(system.ranking())) {
            sum = sum.plus(value(monomial.function(), moved(origin, monomial.shift()))
                    .times(Objects.requireNonNull(tail.get(monomial))));
        }
        return Optional.of(sum);
    }

    /** An equation with zero for its functions is its known part; and it holds only if they all lie in their domains. */
    private Form zero(int function, List<Affine> arguments) {
        if (!isInDomain(function, arguments)) {
            throw SequenceException.undefined("lies before its start");
        }
        return Form.zero(scalars);
    }

    private boolean isInDomain(int function, List<Affine> arguments) {
        return normaliser.isGeneric()
                || IntStream.range(0, arguments.size())
                        .allMatch(index ->
                                normaliser.region.isNatural(arguments.get(index).plus(-system.start(function, index))));
    }

    private static List<Affine> moved(List<Affine> arguments, Shift shift) {
        return IntStream.range(0, arguments.size())
                .mapToObj(index -> arguments.get(index).plus(shift.get(index)))
                .toList();
    }

    private Place place(List<Affine> indices) {
        return new Place(IntStream.range(0, scalars.integers())
                .mapToObj(i -> i < indices.size() ? indices.get(i) : scalars.affine(0))
                .toList());
    }
}
