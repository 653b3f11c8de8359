package org.lda.engine.modular.reconstruction;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.lda.engine.modular.kernel.Kernel;
import org.lda.engine.modular.kernel.Kernels;

/**
 * The values of a {@link DenseBundle}, in one array for each request. They are converted to Newton's form, and from
 * there to powers of the variables.
 */
@SuppressWarnings("ArrayRecordComponent") // It only carries its arrays, and is never compared.
record DenseSamples(int[] terms, List<double[]> values) implements Bundle.Samples {
    private static final int LANES = Kernel.FUNCTIONS;

    @Override
    public double[] coefficients(ExponentLattice lattice, NewtonBasis basis) {
        double[] all = values.size() == 1 ? values.get(0) : new double[terms.length * LANES];
        for (int i = 0, at = 0; i < values.size() && values.size() > 1; at += values.get(i++).length) {
            System.arraycopy(values.get(i), 0, all, at, values.get(i).length);
        }
        values.clear();
        int[] rows = new int[Arrays.stream(terms).max().orElseThrow() + 1];
        for (int row = 0; row < terms.length; row++) {
            rows[terms[row]] = row + 1;
        }
        Kernel kernel = Kernels.current();
        double prime = (double) basis.field.prime();
        for (int variable = 0; variable < lattice.variables; variable++) {
            double[][] weights = basis.fromValuesBalanced[variable];
            forEachFibre(lattice, rows, variable, new int[weights.length], (fibre, length) -> {
                for (int node = 1; node < length; node++) {
                    kernel.combine(all, fibre, weights[node], 0, node + 1, fibre[node], prime);
                }
            });
        }
        for (int variable = 0; variable < lattice.variables; variable++) {
            double[][] weights = basis.toPowers[variable];
            forEachFibre(lattice, rows, variable, new int[weights.length], (fibre, length) -> {
                for (int power = 0; power < length - 1; power++) {
                    kernel.combine(all, fibre, weights[power], power, length, fibre[power], prime);
                }
            });
        }
        return all;
    }

    /**
     * Visits each fibre, that is, each run of terms that differ only in one variable's exponent. The action gets the
     * offsets of their rows, and their number. The entries of {@code rows} count from 1.
     */
    private void forEachFibre(
            ExponentLattice lattice, int[] rows, int variable, int[] fibre, ObjIntConsumer<int[]> action) {
        for (int row = 0; row < terms.length && fibre.length > 1; row++) {
            if (lattice.below(terms[row], variable) == ExponentLattice.NONE) {
                int length = 0;
                for (int term = terms[row];
                        term >= 0 && term < rows.length && rows[term] != 0;
                        term = lattice.above(term, variable)) {
                    fibre[length++] = (rows[term] - 1) * LANES;
                }
                action.accept(fibre, length);
            }
        }
    }
}
