package org.lda.dsl.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Leaders;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.involutive.Statistics;

/**
 * A basis as one query uses it. It records whether every answer was exact, and under {@code --verify} compares each
 * modular answer with the exact one.
 */
final class VerifiedBasis implements Basis {
    private final Basis basis;
    private final Optional<Supplier<Basis>> reference;
    private boolean isExact;

    VerifiedBasis(Basis basis, Optional<Supplier<Basis>> reference) {
        this.basis = basis;
        this.reference = reference;
        this.isExact = basis.isExact() || verifies(exact -> exact.leaders().equals(basis.leaders()));
    }

    @Override
    public LinearSystem system() {
        return basis.system();
    }

    @Override
    public Leaders leaders() {
        return basis.leaders();
    }

    @Override
    public Statistics statistics() {
        return basis.statistics();
    }

    @Override
    public boolean isExact() {
        return isExact;
    }

    @Override
    public Computed normalForms(List<LinearPolynomial> expressions, Monitor monitor) {
        Computed found = basis.normalForms(expressions, monitor);
        isExact &= found.isExact()
                || verifies(exact ->
                        exact.normalForms(expressions, monitor).polynomials().equals(found.polynomials()));
        return found;
    }

    private boolean verifies(Predicate<Basis> agrees) {
        if (reference.isPresent() && !agrees.test(reference.get().get())) {
            throw contradiction();
        }
        return reference.isPresent();
    }

    static IllegalStateException contradiction() {
        return new IllegalStateException("The exact computation contradicts the modular one.");
    }
}
