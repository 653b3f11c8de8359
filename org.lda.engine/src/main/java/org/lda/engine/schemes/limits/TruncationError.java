package org.lda.engine.schemes.limits;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Shift;

/** The search for the leading error in a Taylor series: the terms after the limit that no other term outweighs. */
final class TruncationError {
    /**
     * A nonlinear series is costly. Once each step has a term, only so many further orders are searched for a term that
     * divides by a step.
     */
    private static final int NONLINEAR_MARGIN = 2;

    /**
     * Tests whether a term vanishes on the solutions. If it does, the result holds the multipliers that must not be
     * zero there.
     */
    interface Vanishing extends Function<DifferencePolynomial, Optional<Set<DifferencePolynomial>>> {}

    final List<Shift> powers = new ArrayList<>();
    final Set<DifferencePolynomial> provisos = new LinkedHashSet<>();
    DifferencePolynomial terms = DifferencePolynomial.ZERO;

    private final Mesh mesh;
    private final Vanishing vanishing;

    TruncationError(Mesh mesh, Vanishing vanishing) {
        this.mesh = mesh;
        this.vanishing = vanishing;
    }

    /**
     * Goes through the parts of orders 1, 2, and so on. If the parts may not be separated by the powers of each step,
     * the steps are taken to be in a fixed ratio.
     */
    void search(IntFunction<DifferencePolynomial> parts, boolean maySeparate, boolean isLinear) {
        int margin = !maySeparate || mesh.small().size() == 1 ? 0 : isLinear ? Limit.HIGHEST_ORDER : NONLINEAR_MARGIN;
        for (int order = 1; order <= Limit.HIGHEST_ORDER && (!isCovered() || margin-- > 0); order++) {
            DifferencePolynomial part = parts.apply(order);
            Optional<Map<Shift, DifferencePolynomial>> pieces = maySeparate ? mesh.byPowers(part) : Optional.empty();
            if (pieces.isPresent()) {
                pieces.get().forEach(this::add);
            } else if (!isCovered() && !part.isZero() && counts(part)) {
                terms = terms.plus(part);
                for (int own = 0; own < mesh.small().size(); own++) {
                    powers.add(Shift.none(mesh.small().size()).with(own, order));
                }
            }
        }
    }

    void add(Shift own, DifferencePolynomial piece) {
        if (powers.stream().noneMatch(lower -> outweighs(lower, own)) && counts(piece)) {
            powers.add(own);
            terms = terms.plus(piece);
        }
    }

    private boolean counts(DifferencePolynomial piece) {
        Optional<Set<DifferencePolynomial>> multipliers = vanishing.apply(piece);
        multipliers.ifPresent(provisos::addAll);
        return multipliers.isEmpty();
    }

    /** A mere ratio such as tau^2/h^2 says nothing about the order in tau, so it hides only other quotients. */
    private boolean outweighs(Shift lower, Shift higher) {
        return lower.divides(higher) && (mesh.order(mesh.monomial(lower)) > 0 || !higher.isForward());
    }

    /**
     * Tells whether each small parameter has a term of its own. These outweigh all later terms that divide by no step.
     */
    private boolean isCovered() {
        return IntStream.range(0, mesh.small().size())
                .allMatch(own ->
                        powers.stream().anyMatch(each -> each.with(own, 0).isNone()));
    }
}
