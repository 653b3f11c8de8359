package org.lda.engine.modular.elimination;

/** Recorded numbers, none of them zero, in numbered columns. */
final class Combination {
    static final Combination ZERO = new Combination(new int[0], new int[0]);

    final int[] columns;
    final int[] numbers;

    Combination(int[] columns, int[] numbers) {
        this.columns = columns;
        this.numbers = numbers;
    }
}
