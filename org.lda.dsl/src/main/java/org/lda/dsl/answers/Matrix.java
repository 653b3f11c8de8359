package org.lda.dsl.answers;

import java.util.List;
import org.lda.dsl.formula.Formula;

/** A matrix of formulas. Its name distinguishes it from the other matrices of the same answer. */
public record Matrix(String name, List<List<Formula>> rows) {}
