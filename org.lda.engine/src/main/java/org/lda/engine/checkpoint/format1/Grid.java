package org.lda.engine.checkpoint.format1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;

/**
 * The interpolation points, one for each vector of exponents: the exponent of a variable selects that variable's node.
 * Points are numbered by total degree, and each is linked to the neighbours that have one exponent lower by 1.
 */
final class Grid {
    static final int NONE = -1;

    final PrimeField field;
    final long[][] nodes;

    /** For each variable and node, this holds the inverse of the node's distance from each earlier node. */
    final long[][][] inverseDistances;

    final List<int[]> exponents = new ArrayList<>();
    final List<int[]> below = new ArrayList<>();
    private final List<int[]> above = new ArrayList<>();

    Grid(PrimeField field, int[] degrees, long[] origin, RandomPoints random) {
        this.field = field;
        nodes = new long[degrees.length][];
        inverseDistances = new long[degrees.length][][];
        for (int variable = 0; variable < degrees.length; variable++) {
            long[] own = random.nextPoint(field, degrees[variable] + 1);
            own[0] = origin[variable];
            nodes[variable] = own;
            inverseDistances[variable] = new long[own.length][];
            for (int node = 1; node < own.length; node++) {
                long[] distances = new long[node];
                Arrays.setAll(distances, earlier -> field.minus(own[distances.length], own[earlier]));
                inverseDistances[variable][node] = new long[node];
                field.invert(distances, 0, node, inverseDistances[variable][node]);
            }
        }
        add(new int[degrees.length], unlinked());
    }

    int size() {
        return exponents.size();
    }

    long[] point(int id) {
        long[] point = new long[nodes.length];
        int[] own = exponents.get(id);
        Arrays.setAll(point, variable -> nodes[variable][own[variable]]);
        return point;
    }

    /**
     * Raises one exponent of a point by 1, and returns the lower neighbours of the result, or null if one is not in the
     * grid.
     */
    int @Nullable [] belowSuccessor(int id, int variable) {
        int[] lower = below.get(id);
        int[] result = unlinked();
        for (int other = 0; other < result.length; other++) {
            if (other == variable) {
                result[other] = id;
            } else if (lower[other] != NONE) {
                result[other] = above.get(lower[other])[variable];
                if (result[other] == NONE) {
                    return null;
                }
            }
        }
        return result;
    }

    void add(int[] newExponents, int[] neighboursBelow) {
        for (int variable = 0; variable < neighboursBelow.length; variable++) {
            if (neighboursBelow[variable] != NONE) {
                above.get(neighboursBelow[variable])[variable] = size();
            }
        }
        exponents.add(newExponents);
        below.add(neighboursBelow);
        above.add(unlinked());
    }

    private int[] unlinked() {
        int[] links = new int[nodes.length];
        Arrays.fill(links, NONE);
        return links;
    }
}
