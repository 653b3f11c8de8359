package org.lda.engine.feynman.reduction;

/** Normal forms, with the means to check them. */
public record ProbedTable(Table table, TableProbe probe) {}
