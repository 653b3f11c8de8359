package org.lda.engine.schemes;

import java.util.List;
import java.util.Optional;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.schemes.consistency.Consistency;
import org.lda.engine.schemes.stages.Scheme;
import org.lda.engine.schemes.stages.Stages;
import org.lda.engine.schemes.text.Clauses;
import org.lda.engine.schemes.text.EnumNames;

/**
 * How a scheme relates to a system of differential equations, for generic parameters and with the steps in a fixed
 * ratio. Every verdict but {@link Verdict#UNDECIDED} is proved.
 *
 * <pre>{@code
 * ConsistencyResult result = upwind.consistencyWith(List.of(u.derivative("t").plus(u.derivative("x"))));
 * result.verdict();    // STRONG
 * }</pre>
 *
 * @param verdict the answer
 * @param reason the name of what it rests on, as in the language's JSON, such as "foreign-equation"
 * @param explanation the same in words
 * @param witness the differential expression of which the explanation speaks, if it speaks of one
 * @param consequence for a weak verdict, a consequence of the scheme whose limit the system does not imply, if one was
 *     found
 * @param conditions if there are any, the equations approximate the system when these ratios of steps tend to zero,
 *     whatever the verdict is for a fixed ratio
 * @param stages the functions that were eliminated first
 * @param nonzero the verdict is about the solutions on which none of these is zero
 * @param caveats sentences that limit what the verdict means
 */
public record ConsistencyResult(
        Verdict verdict,
        String reason,
        String explanation,
        Optional<Expression> witness,
        Optional<Expression> consequence,
        List<Expression> conditions,
        List<String> stages,
        List<Expression> nonzero,
        List<String> caveats) {
    /** The kinds of consistency, in the terms of Gerdt and Robertz. */
    public enum Verdict {
        /** The scheme tends to the system, and the limit of each of its consequences follows from the system. */
        STRONG,
        /**
         * The equations tend to those of the system, but some consequence tends to an equation that it does not imply.
         */
        WEAK,
        /** The scheme tends to another system. */
        INCONSISTENT,
        /** Neither a proof nor a witness was found. */
        UNDECIDED
    }

    static ConsistencyResult of(Consistency found, Scheme scheme, DifferenceRing ring, List<Expression> nonzero) {
        Verdict verdict =
                switch (found.reason().verdict()) {
                    case STRONG -> Verdict.STRONG;
                    case WEAK -> Verdict.WEAK;
                    case INCONSISTENT -> Verdict.INCONSISTENT;
                    case UNDECIDED -> Verdict.UNDECIDED;
                };
        return new ConsistencyResult(
                verdict,
                EnumNames.of(found.reason()),
                found.explanation(),
                found.witness().map(each -> Expression.of(ring, each, Expression.Kind.DERIVATIVES)),
                found.consequence().map(each -> Expression.of(ring, each.value(), Expression.Kind.SHIFTS)),
                found.conditions().stream()
                        .map(each -> Expression.of(ring, each))
                        .toList(),
                scheme.stageNames(),
                nonzero,
                Stages.caveat(scheme).stream().toList());
    }

    @Override
    public String toString() {
        return new Clauses(EnumNames.of(verdict) + ": " + explanation)
                .with("the equation is", witness.map(each -> each + " = 0"))
                .with("consistent if these tend to 0:", conditions)
                .with("after eliminating", stages)
                .with("where nonzero:", nonzero)
                .followedBy(caveats);
    }
}
