package org.lda.engine.real;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.numbers.RealNumber;

/** A place on the real line just before or just after a root of a polynomial; without a root, one of the line's ends. */
record IntervalEnd(Optional<Root> root, boolean isAfter) {
    static final IntervalEnd START = new IntervalEnd(Optional.empty(), false);
    static final IntervalEnd END = new IntervalEnd(Optional.empty(), true);

    record Root(RealNumber value, Polynomial polynomial) {
        IntervalEnd cut(boolean isAfter) {
            return new IntervalEnd(Optional.of(this), isAfter);
        }
    }

    int compare(IntervalEnd other) {
        if (root.isEmpty() || other.root.isEmpty()) {
            return Integer.compare(end(), other.end());
        }
        int order = root.get().value().compare(other.root.get().value());
        return order != 0 ? order : Boolean.compare(isAfter, other.isAfter);
    }

    /** Whether a single number lies between this and a later cut. */
    boolean touches(IntervalEnd later) {
        return root.isPresent()
                && later.root.isPresent()
                && root.get().value().compare(later.root.get().value()) == 0;
    }

    /** A number between this and a later cut: a simple fraction, if there is a choice. */
    RealNumber sample(IntervalEnd later) {
        if (touches(later)) {
            return root.orElseThrow().value();
        }
        BigFraction far = Stream.of(root, later.root)
                .flatMap(Optional::stream)
                .map(each -> each.value().size())
                .reduce(BigFraction.TWO, BigFraction::add);
        return RealNumber.of(root.map(Root::value)
                .orElse(RealNumber.of(far.negate()))
                .before(later.root.map(Root::value).orElse(RealNumber.of(far))));
    }

    private int end() {
        return root.isPresent() ? 0 : isAfter ? 1 : -1;
    }
}
