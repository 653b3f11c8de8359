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

/** Computes bases and reductions for queries. They all ask here, so that several of them can share the work. */
public interface Bases {
    Basis of(LinearSystem system);

    StandardBasis of(DifferenceSystem nonlinear, int bound);

    List<Reduction.Sector> sectors(FamilySet families);

    List<Monomial> masters(FamilySet families);

    List<SectorCount> counts(FamilySet families);

    List<Monomial> integrals(FamilySet families, TargetRange range);

    ProbedTable reduce(FamilySet families, Request request);

    /** Returns the doubts about the masters and the tables that this query has been given so far. */
    List<Doubt> doubts();

    /** Returns the threads that the run may use. */
    Workers workers();

    Monitor monitor();
}
