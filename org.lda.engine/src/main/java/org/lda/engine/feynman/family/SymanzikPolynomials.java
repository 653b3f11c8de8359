package org.lda.engine.feynman.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.PolynomialsOver;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.generic.Matrix;

/**
 * The two graph polynomials of a family, in a Feynman parameter x for each denominator D. With the sum of x*D written as
 * l.A.l + 2*l.B + C in the loop momenta l, U is det A, and F is B.adj(A).B - C*U.
 */
public final class SymanzikPolynomials {
    private final Family family;
    private final List<Coefficient> scales;
    private final PolynomialsOver<Coefficient> ring;
    private final Matrix<Map<Shift, Coefficient>> quadratic;

    /** There is a scale for each of the first denominators. Only these take part, and each is divided by its scale. */
    public SymanzikPolynomials(Family family, List<Coefficient> scales) {
        this.family = family;
        this.scales = scales;
        ring = new PolynomialsOver<>(RationalFunctions.over(family.ring()), scales.size());
        int loops = family.kinematics().loops().size();
        quadratic = Matrix.of(ring, loops, loops, (a, b) -> entry(ScalarProduct.of(a, b)));
    }

    /** U, with each coefficient under the exponents of the Feynman parameters. */
    public Map<Shift, Coefficient> first() {
        return quadratic.determinant();
    }

    /** U + F, which is the polynomial of Lee and Pomeransky. */
    public Map<Shift, Coefficient> sum() {
        Kinematics kinematics = family.kinematics();
        int loops = quadratic.rows();
        int externals = kinematics.externals().size();
        Matrix<Map<Shift, Coefficient>> linear =
                Matrix.of(ring, loops, externals, (a, e) -> entry(ScalarProduct.of(a, loops + e)));
        Matrix<Map<Shift, Coefficient>> gram = Matrix.of(
                ring, externals, externals, (e, f) -> ring.constant(kinematics.product(loops + e, loops + f)));
        Matrix<Map<Shift, Coefficient>> products = linear.times(gram).times(linear.transposed());
        return ring.plus(
                ring.times(ring.minus(ring.one(), entry(ScalarProduct.ONE)), first()),
                products.traceOfProduct(quadratic.adjugate()));
    }

    /** The entry of A, B or C that goes with a scalar product. */
    private Map<Shift, Coefficient> entry(ScalarProduct product) {
        Coefficient share = family.ring().number(product.first() == product.second() ? 1 : 2);
        List<Map<Shift, Coefficient>> terms = new ArrayList<>();
        for (int line = 0; line < scales.size(); line++) {
            Coefficient factor = family.denominators().get(line).get(product);
            if (factor != null) {
                terms.add(ring.linear(factor.dividedBy(share.times(scales.get(line))), line));
            }
        }
        return ring.sum(terms);
    }
}
