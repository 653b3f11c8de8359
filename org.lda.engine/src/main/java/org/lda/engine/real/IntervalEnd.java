package org.lda.engine.real;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.numbers.RealNumber;

/**
 * A cut of the real line just before or just after a root of a polynomial. Without a root, it is one of the line's two
 * ends.
 */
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

    /** Tells whether exactly one number lies between this and a later cut. */
    boolean touches(IntervalEnd later) {
        return root.isPresent()
                && later.root.isPresent()
                && root.get().value().compare(later.root.get().value()) == 0;
    }

    /** Returns a number between this and a later cut. If there is a choice, it is a simple fraction. */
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
