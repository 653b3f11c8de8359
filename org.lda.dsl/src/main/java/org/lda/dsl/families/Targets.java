package org.lda.dsl.families;

import java.util.List;
import org.lda.dsl.answers.Bases;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.TargetRange;

/** The combinations of integrals that a command asks about. */
public sealed interface Targets {
    List<LinearPolynomial> in(FamilySet families, Bases bases);

    /** The targets stand in the command itself. */
    record Written(List<LinearPolynomial> expressions) implements Targets {
        @Override
        public List<LinearPolynomial> in(FamilySet families, Bases bases) {
            return expressions;
        }
    }

    /** The targets come from a file. */
    record Listed(List<Monomial> integrals) implements Targets {
        @Override
        public List<LinearPolynomial> in(FamilySet families, Bases bases) {
            Coefficient one = families.ring().number(1);
            return integrals.stream()
                    .map(integral -> LinearPolynomial.term(one, integral))
                    .toList();
        }
    }

    record InRange(TargetRange range) implements Targets {
        @Override
        public List<LinearPolynomial> in(FamilySet families, Bases bases) {
            return new Listed(bases.integrals(families, range)).in(families, bases);
        }
    }
}
