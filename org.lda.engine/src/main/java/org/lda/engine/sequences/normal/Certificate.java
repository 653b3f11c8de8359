package org.lda.engine.sequences.normal;

import java.util.List;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.sequences.terms.NormalForm;

/**
 * A telescoping relation: the summands, each times its coefficient in the telescoper, add up to G(k+1) - G(k), where G is
 * the antidifference and k the variable. The telescoper is free of k.
 */
public record Certificate(
        int variable, List<NormalForm> summands, List<Coefficient> telescoper, NormalForm antidifference) {}
