package org.lda.engine.modular.elimination;

/** A sparse row whose entries are numbers of a trace that is being recorded. None of them is zero. */
final class Combination {
    static final Combination ZERO = new Combination(new int[0], new int[0]);

    final int[] columns;
    final int[] numbers;

    Combination(int[] columns, int[] numbers) {
        this.columns = columns;
        this.numbers = numbers;
    }
}
