package org.lda.engine.algebra.finite;

/** Values that some functions must take, in a field that their reconstruction does not use. */
@SuppressWarnings("ArrayRecordComponent") // It only carries its arrays, and is never compared.
public record Witness(PrimeField field, long[] point, long[] values) {}
