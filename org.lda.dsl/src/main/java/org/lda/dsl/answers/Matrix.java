package org.lda.dsl.answers;

import java.util.List;
import org.lda.dsl.formula.Formula;

/** A matrix of formulas, under a name that tells it from the answer's others. */
public record Matrix(String name, List<List<Formula>> rows) {}
