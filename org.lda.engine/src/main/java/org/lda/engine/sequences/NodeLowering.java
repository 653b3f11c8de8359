package org.lda.engine.sequences;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;
import org.lda.engine.sequences.normal.SequenceSystem;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.NormalForm;

/** Checks the names in a sequence's definition, builds a ring for them, and turns the definition into a {@link Formula}. */
final class NodeLowering {
    private final String index;
    private final DifferenceRing ring;
    private final CoefficientField field;
    private final List<String> parameters;

    NodeLowering(String sequence, String index, Node definition) {
        this.index = index;
        Map<String, Node.Kind> kinds = kinds(index, definition);
        if (kinds.containsKey(sequence)) {
            throw new IllegalArgumentException("The name " + sequence + " is " + kinds.get(sequence).words
                    + " already. Give the sequence another.");
        }
        List<String> bases = kinds.keySet().stream()
                .filter(name -> kinds.get(name) == Node.Kind.BASE)
                .toList();
        if (bases.size() > 1) {
            throw new IllegalArgumentException(
                    "A sequence can have only one base of q-shifts, but this has " + String.join(" and ", bases) + ".");
        }
        parameters = kinds.keySet().stream()
                .filter(name -> kinds.get(name) != Node.Kind.INDEX)
                .toList();
        // Sums that are nested equally deep share an integer variable. No result holds one, so its name is never seen.
        List<String> integers = Stream.concat(
                        Stream.of(index),
                        IntStream.range(0, nesting(definition)).mapToObj(depth -> "#" + depth))
                .toList();
        DifferenceRing plain = new DifferenceRing(integers, List.of(sequence), parameters);
        ring = bases.isEmpty() ? plain : CoefficientField.withBase(plain, bases.get(0));
        field = new CoefficientField(ring);
    }

    DifferenceRing ring() {
        return ring;
    }

    /** Returns the names of the parameters, with the base among them, in alphabetical order. */
    List<String> parameters() {
        return parameters;
    }

    /** Returns the system without equations in which the formula is computed. */
    SequenceSystem system() {
        DifferenceRing own = new DifferenceRing(List.of(index), ring.functions(), parameters);
        return new SequenceSystem(field, own, Ranking.standard(own), 0, List.of());
    }

    Formula formula(Node definition) {
        return new Formula.Written(
                NodeText.of(definition),
                lower(definition, Map.of(index, CoefficientField.INDEX), CoefficientField.INDEX + 1));
    }

    private static Map<String, Node.Kind> kinds(String index, Node definition) {
        Map<String, Node.Kind> kinds = new TreeMap<>(Map.of(index, Node.Kind.INDEX));
        definition
                .all()
                .filter(Node.Symbol.class::isInstance)
                .map(Node.Symbol.class::cast)
                .forEach(symbol -> {
                    Node.Kind earlier = kinds.putIfAbsent(symbol.name(), symbol.kind());
                    if (earlier != null && earlier != symbol.kind()) {
                        throw new IllegalArgumentException("The name " + symbol.name() + " is both " + earlier.words
                                + " and " + symbol.kind().words + ".");
                    }
                });
        return kinds;
    }

    private static int nesting(Node node) {
        return (node instanceof Node.Sum ? 1 : 0)
                + node.parts().stream().mapToInt(NodeLowering::nesting).max().orElse(0);
    }

    /** The scope gives the integer variable of each index that may occur, and {@code next} is the one for a further sum. */
    private Formula lower(Node node, Map<String, Integer> scope, int next) {
        if (node instanceof Node.Literal literal) {
            return new Formula.Known(NormalForm.of(field, field.number(literal.value())));
        } else if (node instanceof Node.Symbol symbol) {
            return new Formula.Known(NormalForm.of(field, variable(symbol, scope)));
        } else if (node instanceof Node.Sum sum) {
            return new Formula.Written(NodeText.of(sum), sum(sum, scope, next));
        } else if (node instanceof Node.Reciprocal reciprocal) {
            return new Formula.Inverse(lower(reciprocal.divisor(), scope, next));
        } else if (node instanceof Node.Power power) {
            return new Formula.Written(
                    NodeText.of(power),
                    new Formula.Power(lower(power.base(), scope, next), lower(power.exponent(), scope, next)));
        }
        List<Formula> parts =
                node.parts().stream().map(part -> lower(part, scope, next)).toList();
        if (node instanceof Node.Plus) {
            return new Formula.Plus(parts);
        }
        return new Formula.Written(
                NodeText.of(node),
                node instanceof Node.Special special
                        ? new Formula.Special(special.function(), parts)
                        : new Formula.Times(parts));
    }

    private Coefficient variable(Node.Symbol symbol, Map<String, Integer> scope) {
        if (symbol.kind() != Node.Kind.INDEX) {
            return ring.variable(symbol.name());
        }
        Integer variable = scope.get(symbol.name());
        if (variable == null) {
            throw new IllegalArgumentException(
                    "The index " + symbol.name()
                            + " is neither the sequence's index nor the variable of a sum around it. Make it a parameter if it is generic.");
        }
        return field.variable(variable);
    }

    private Formula sum(Node.Sum sum, Map<String, Integer> scope, int own) {
        Map<String, Integer> inner = new LinkedHashMap<>(scope);
        // An inner variable would silently capture the outer one in an expression that is used in both places.
        if (inner.put(sum.variable(), own) != null) {
            throw new IllegalArgumentException("The variable " + sum.variable() + " of '" + NodeText.of(sum)
                    + "' is already the sequence's index or the variable of a sum around it. Give it another name.");
        }
        return new Formula.Sum(
                lower(sum.summand(), inner, own + 1),
                own,
                lower(sum.from(), scope, own + 1),
                lower(sum.to(), scope, own + 1));
    }

    /** Evaluates a node in any ring that has its names. The result is empty if it is not written as a rational function. */
    static Optional<Coefficient> rational(Node node, DifferenceRing ring) {
        if (node instanceof Node.Literal literal) {
            return Optional.of(ring.number(literal.value()));
        } else if (node instanceof Node.Symbol symbol) {
            return Optional.of(ring.variable(symbol.name()));
        } else if (node instanceof Node.Special || node instanceof Node.Sum) {
            return Optional.empty();
        }
        List<Coefficient> parts = node.parts().stream()
                .flatMap(part -> rational(part, ring).stream())
                .toList();
        if (parts.size() < node.parts().size()) {
            return Optional.empty();
        } else if (node instanceof Node.Reciprocal reciprocal) {
            return Optional.of(power(reciprocal.divisor(), parts.get(0), -1));
        } else if (node instanceof Node.Power power) {
            return CoefficientField.integer(parts.get(1)).stream()
                    .mapToObj(exponent -> power(power.base(), parts.get(0), Shift.checked(exponent)))
                    .findFirst();
        }
        return parts.stream().reduce(node instanceof Node.Plus ? Coefficient::plus : Coefficient::times);
    }

    private static Coefficient power(Node base, Coefficient value, int exponent) {
        if (exponent < 0 && value.isZero()) {
            throw new FormulaException("The divisor '" + NodeText.of(base) + "' is zero.", NodeText.of(base), true);
        }
        return value.pow(exponent);
    }
}
