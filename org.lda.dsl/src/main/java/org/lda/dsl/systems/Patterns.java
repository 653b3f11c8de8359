package org.lda.dsl.systems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lda.dsl.expressions.Calls;
import org.lda.dsl.expressions.Evaluator;
import org.lda.dsl.expressions.Limits;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.expressions.Rings;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.ShiftPower;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolClause;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.lda.Vanishing;
import org.lda.dsl.model.Models;
import org.lda.dsl.systems.masters.NamedPattern;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.quotient.VanishingPattern;

/** Lowers one {@code vanish}, by reading its arguments in a ring that has the variables as further parameters. */
final class Patterns {
    private final Call call;
    private final List<ShiftPower> shifts;
    private final DifferenceRing extended;
    private final List<String> variables;
    private final Calls calls;
    private final int firstVariable;
    private final int[] base;
    private final int[][] directions;

    private Patterns(Vanishing vanishing, DifferenceRing ring) {
        call = Refusal.require(vanishing.getPattern());
        variables = vanishing.getVariables().stream()
                .map(Symbol::getName)
                .map(Refusal::require)
                .toList();
        List<String> parameters =
                Stream.concat(ring.parameters().stream(), variables.stream()).toList();
        shifts = vanishing.getShifts();
        extended = Rings.named(ring.indices(), ring.functions(), parameters, ring.direction(), ring.roles());
        calls = new Calls(extended);
        firstVariable = ring.indices().size() + ring.parameters().size();
        base = new int[ring.indices().size()];
        directions = new int[variables.size()][base.length];
    }

    static NamedPattern lower(Vanishing vanishing, DifferenceRing ring) {
        String least = vanishing.getLeast();
        if (least != null && !least.equals("0")) {
            throw new Refusal(
                    Codes.ARGUMENT,
                    "Variables start at 0, not at " + least + ". Write '>= 0', and add the offset in the pattern.",
                    vanishing,
                    LdaPackage.Literals.VANISHING__LEAST);
        }
        return Evaluator.withinLimits(vanishing, () -> new Patterns(vanishing, ring).lower(least != null));
    }

    /** Returns a warning if a pattern may not mean what it seems to. */
    static Optional<String> warning(VanishingPattern pattern, Direction direction) {
        if (!pattern.reaches(direction)) {
            return Optional.of("This pattern steps against the ring's direction, so it matches no master.");
        }
        if (pattern.startsAtZero()) {
            return Optional.empty();
        }
        if (direction == Direction.BOTH && pattern.looksOneSided()) {
            return Optional.of("With 'shifts both' the variables run through all integers, so this pattern goes both"
                    + " ways. For one way, end it with '>= 0'; for both, leave out the minus sign or the offset.");
        }
        return direction == Direction.BACKWARD && pattern.directions().stream().anyMatch(Shift::isForward)
                ? Optional.of("The variables count 0, 1, 2, ..., so this pattern runs forward, out of the ring. To run"
                        + " backward, subtract the variable; to keep it as it is, end it with '>= 0'.")
                : Optional.empty();
    }

    private NamedPattern lower(boolean startsAtZero) {
        int function = calls.function(call);
        for (int index = 0; index < base.length; index++) {
            readArgument(index);
        }
        List<Shift> moves = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int variable = 0; variable < variables.size(); variable++) {
            Shift direction = Shift.of(directions[variable]);
            if (!direction.isNone()) {
                moves.add(direction);
                names.add(variables.get(variable));
            }
        }
        return new NamedPattern(
                new VanishingPattern(new Monomial(function, Shift.of(base)), moves, startsAtZero), names);
    }

    private void readArgument(int index) {
        Coefficient offset =
                calls.offset(call.getArguments().get(index), index).orElseThrow(() -> wrongArgument(index));
        for (ShiftPower shift : shifts) {
            offset = indexOf(shift) == index ? offset.plus(exponent(shift)) : offset;
        }
        if (!offset.denominator().isOne()) {
            throw wrongArgument(index);
        }
        offset.numerator().forEachTerm((exponents, coefficient) -> {
            int degree = Arrays.stream(exponents).sum();
            int variable = Arrays.stream(exponents).boxed().toList().indexOf(1) - firstVariable;
            if (degree == 0) {
                base[index] = Limits.steps(coefficient);
            } else if (degree == 1 && variable >= 0 && Arrays.stream(directions).allMatch(other -> other[index] == 0)) {
                directions[variable][index] = Limits.steps(coefficient);
            } else {
                throw wrongArgument(index);
            }
        });
    }

    private static int indexOf(ShiftPower shift) {
        Symbol operator = Refusal.require(shift.getOperator());
        if (Models.kindOf(operator) != SymbolKind.OPERATOR) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "A shift operator belongs here, and '" + operator.getName() + "' is " + Models.role(operator) + ".",
                    shift);
        }
        return ((SymbolClause) operator.eContainer()).getSymbols().indexOf(operator);
    }

    private Coefficient exponent(ShiftPower shift) {
        return shift.getExponent() == null
                ? extended.number(1)
                : calls.scalar(shift.getExponent())
                        .orElseThrow(() -> new Refusal(
                                Codes.EXPONENT, "An exponent holds integers and 'for all' variables.", shift));
    }

    private Refusal wrongArgument(int index) {
        for (ShiftPower shift : shifts) {
            if (indexOf(shift) == index) {
                return new Refusal(
                        Codes.EXPONENT,
                        "With its argument, this must add an integer and a whole multiple of at most one 'for all' variable.",
                        shift);
            }
        }
        return calls.wrongArgument(call, index, "an integer and a whole multiple of at most one 'for all' variable");
    }
}
