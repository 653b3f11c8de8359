package org.lda.engine.schemes;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.bases.differential.Reciprocals;
import org.lda.engine.schemes.limits.Limit;
import org.lda.engine.schemes.text.Clauses;

/**
 * What one equation of a scheme becomes on a fine grid: its left side minus its right side is {@code scale} times
 * ({@code value} + {@code error} + smaller terms), up to terms that vanish on the solutions of the limits. All
 * parameters but the steps are generic: special values may give a higher order.
 *
 * <pre>{@code
 * LimitResult limit = heat.limits().get(0);
 * limit.value();       // diff(u, t) - a*diff(u, x, x)
 * limit.accuracy();    // [tau, h^2]
 * }</pre>
 *
 * @param value the expression that the limiting differential equation sets to zero, with the steps in a fixed ratio
 * @param scale what the equation was divided by
 * @param order the order of accuracy with the steps in a fixed ratio; empty if there is no error up to order 10
 * @param error the leading terms of the truncation error, with the steps in a fixed ratio
 * @param dependsOnRatios whether it matters how the steps vanish together, as it does in Du Fort and Frankel's scheme
 * @param conditions ratios of steps, such as tau/h, that must tend to zero for the next three parts to hold
 * @param conditionalValue the limit under those conditions; the same as {@code value} if there are none
 * @param conditionalError the leading terms of the error under those conditions
 * @param accuracy the powers of the steps in that error, such as tau and h^2
 * @param nonzero the result holds only where none of these is zero
 * @param caveats sentences that limit what the result means
 */
public record LimitResult(
        Expression value,
        Expression scale,
        OptionalInt order,
        Expression error,
        boolean dependsOnRatios,
        List<Expression> conditions,
        Expression conditionalValue,
        Expression conditionalError,
        List<Expression> accuracy,
        List<Expression> nonzero,
        List<String> caveats) {
    static LimitResult of(
            Limit limit, Reciprocals reciprocals, DifferenceRing ring, List<Expression> nonzero, List<String> caveats) {
        Function<DifferencePolynomial, Expression> differential =
                each -> Expression.differential(ring, reciprocals.fraction(each));
        Limit free = limit.withoutRatios();
        return new LimitResult(
                differential.apply(limit.value()),
                Expression.of(ring, limit.scale()),
                limit.order() == 0 ? OptionalInt.empty() : OptionalInt.of(limit.order()),
                differential.apply(limit.error()),
                limit.dependsOnRatios(),
                free.conditions().stream()
                        .map(each -> Expression.of(ring, each))
                        .toList(),
                differential.apply(free.value()),
                differential.apply(free.error()),
                free.orders().stream().map(each -> Expression.of(ring, each)).toList(),
                Stream.concat(nonzero.stream(), limit.allProvisos().stream().map(differential))
                        .distinct()
                        .toList(),
                caveats);
    }

    @Override
    public String toString() {
        return new Clauses(value + " = 0, of order "
                        + (order.isPresent() ? String.valueOf(order.getAsInt()) : "above " + Limit.HIGHEST_ORDER)
                        + (dependsOnRatios ? " with the steps in a fixed ratio" : ""))
                .with("if these tend to 0:", conditions)
                .with("then the limit is", conditions.isEmpty() ? List.of() : List.of(conditionalValue + " = 0"))
                .with("accurate to", accuracy)
                .with("where nonzero:", nonzero)
                .followedBy(caveats);
    }
}
