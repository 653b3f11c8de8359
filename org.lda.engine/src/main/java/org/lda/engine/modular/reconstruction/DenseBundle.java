package org.lda.engine.modular.reconstruction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.algebra.IntList;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.modular.kernel.Kernel;
import org.lda.engine.modular.kernel.ScalarKernel;
import org.lda.engine.modular.trace.ProbeRequest;

/**
 * Newton's interpolation, on a set of terms that holds all divisors of each of its terms. With random nodes, a Newton
 * coefficient is nonzero exactly if its monomial divides a term of the polynomial. So a zero closes that monomial: none
 * of its multiples is needed. At the first prime the set is unknown, and is found degree by degree from one random
 * combination of the bundle's polynomials.
 */
final class DenseBundle implements Bundle {
    private static final int LANES = Kernel.FUNCTIONS;

    private final int[] functions;
    private final ExponentLattice lattice;
    private final NewtonBasis basis;
    private final IntList terms = new IntList();
    private final List<double[]> values = new ArrayList<>();
    private final BitSet closed = new BitSet();
    /** For each term of the lattice, this is its row plus one, or 0 if the bundle does not have it. */
    private int[] rows = new int[1];
    /** For each row, this holds the random combination's divided difference after each variable. */
    private long[] differences = {};

    private int levelStart;
    private int probed;

    DenseBundle(int[] functions, ExponentLattice lattice, NewtonBasis basis) {
        this.functions = functions;
        this.lattice = lattice;
        this.basis = basis;
        add(0);
    }

    /** Adds some terms and all their divisors to the bundle. The divisors are added to the given set too. */
    void cover(BitSet wanted) {
        for (int term = wanted.length() - 1; term > 0; term = wanted.previousSetBit(term - 1)) {
            for (int variable = 0; variable < lattice.variables; variable++) {
                wanted.set(Math.max(0, lattice.below(term, variable)));
            }
        }
        rows = Arrays.copyOf(rows, Math.max(1, wanted.length()));
        wanted.stream().filter(term -> term > 0).forEach(this::add);
    }

    /** Adds the terms of the next degree that may be needed, and returns false if there are none. */
    boolean grow(DegreeBounds bounds) {
        int end = terms.size();
        for (int row = levelStart; row < end; row++) {
            for (int variable = lattice.lastVariable(terms.get(row));
                    variable < lattice.variables && !closed.get(row);
                    variable++) {
                int term = lattice.above(terms.get(row), variable);
                if (term != ExponentLattice.NONE && bounds.allow(lattice.exponents(term)) && isOpenBelow(term)) {
                    add(term);
                }
            }
        }
        levelStart = end;
        return terms.size() > end;
    }

    /** Marks the terms of the highest degree that are not closed, since the lattice must be extended above them. */
    void markOpenTerms(BitSet open) {
        for (int row = levelStart; row < terms.size(); row++) {
            if (!closed.get(row)) {
                open.set(terms.get(row));
            }
        }
    }

    /** Requests values for the terms that have none yet. The request numbers its points from {@code firstTerm} on. */
    ProbeRequest demand(int firstTerm) {
        ProbeRequest demand = new ProbeRequest(
                functions,
                IntStream.range(probed, terms.size())
                        .map(row -> terms.get(row) - firstTerm)
                        .toArray());
        values.add(demand.values);
        probed = terms.size();
        return demand;
    }

    /**
     * Computes the Newton coefficients for the terms of the last request, and closes those whose coefficient is zero.
     */
    void examine(double[] combination) {
        PrimeField field = basis.field;
        int variables = lattice.variables;
        double[] last = values.get(values.size() - 1);
        if (differences.length < probed * variables) {
            differences = Arrays.copyOf(differences, (probed + probed / 4) * variables);
        }
        for (int at = 0, row = probed - last.length / LANES; row < probed; row++, at += LANES) {
            long difference = field.ofBalanced(ScalarKernel.across(last, at, combination, (double) field.prime()));
            int[] exponents = lattice.exponents(terms.get(row));
            for (int variable = 0; variable < variables; variable++) {
                long[] weights = basis.fromValues[variable][exponents[variable]];
                difference = field.times(difference, weights[exponents[variable]]);
                for (int node = exponents[variable] - 1, term = terms.get(row); node >= 0; node--) {
                    term = lattice.below(term, variable);
                    difference = field.plus(
                            difference,
                            field.times(weights[node], differences[(rows[term] - 1) * variables + variable]));
                }
                differences[row * variables + variable] = difference;
            }
            if (difference == 0) {
                closed.set(row);
            }
        }
    }

    void stopGrowing() {
        differences = new long[0];
    }

    @Override
    public int[] functions() {
        return functions;
    }

    @Override
    public int size() {
        return terms.size();
    }

    @Override
    public Samples samples() {
        return new DenseSamples(terms.toArray(), values);
    }

    private boolean isOpenBelow(int term) {
        for (int variable = 0; variable < lattice.variables; variable++) {
            int lower = lattice.below(term, variable);
            if (lower != ExponentLattice.NONE && (!has(lower) || closed.get(rows[lower] - 1))) {
                return false;
            }
        }
        return true;
    }

    private boolean has(int term) {
        return term >= 0 && term < rows.length && rows[term] != 0;
    }

    private void add(int term) {
        rows = term < rows.length ? rows : Arrays.copyOf(rows, lattice.size());
        terms.add(term);
        rows[term] = terms.size();
    }
}
