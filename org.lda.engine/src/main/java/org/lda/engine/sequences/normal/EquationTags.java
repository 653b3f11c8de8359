package org.lda.engine.sequences.normal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;

/**
 * Gives each equation of a system a <i>tag</i>: a further function that stands for the equation's inhomogeneous part. The
 * tags travel through a completion, so each rule shows from which shifts of which equations it follows. Only this class
 * knows how tags are numbered.
 */
record EquationTags(DifferenceRing ring, List<SequenceSystem.Equation> equations) {
    /** Returns the unshifted tag of the equation at a position in the list. */
    Monomial tag(int equation) {
        return new Monomial(ring.functions().size() + equation, ring.noShift());
    }

    boolean isTag(Monomial monomial) {
        return monomial.function() >= ring.functions().size();
    }

    /** Returns the equation that a tag belongs to, or nothing if the monomial is a value of one of the ring's functions. */
    Optional<SequenceSystem.Equation> equation(Monomial monomial) {
        return isTag(monomial)
                ? Optional.of(
                        equations.get(monomial.function() - ring.functions().size()))
                : Optional.empty();
    }

    /** Extends a ranking so that all tags lie below the ring's functions, and are thus never solved for. */
    Comparator<Monomial> below(Ranking ranking) {
        Comparator<Monomial> ofTags =
                Comparator.comparingInt(Monomial::function).thenComparing(tag -> new Monomial(0, tag.shift()), ranking);
        return (a, b) -> isTag(a) != isTag(b) ? (isTag(a) ? -1 : 1) : (isTag(a) ? ofTags : ranking).compare(a, b);
    }
}
