package org.lda.dsl.answers;

import java.util.List;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.bases.nonlinear.StandardBasis;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.Doubt;
import org.lda.engine.feynman.reduction.ProbedTable;
import org.lda.engine.feynman.reduction.Reduction;
import org.lda.engine.feynman.reduction.Request;
import org.lda.engine.feynman.reduction.SectorCount;
import org.lda.engine.feynman.reduction.TargetRange;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.parallel.Workers;

/** Where queries get their bases and reductions, so that several can share the work. */
public interface Bases {
    Basis of(LinearSystem system);

    StandardBasis of(DifferenceSystem nonlinear, int bound);

    List<Reduction.Sector> sectors(FamilySet families);

    List<Monomial> masters(FamilySet families);

    List<SectorCount> counts(FamilySet families);

    List<Monomial> integrals(FamilySet families, TargetRange range);

    ProbedTable reduce(FamilySet families, Request request);

    /** About the masters and the tables that this query has been given so far. */
    List<Doubt> doubts();

    /** The threads that the run allows. */
    Workers workers();

    Monitor monitor();
}
