package org.lda.tests.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;

class PrimeFieldTest {
    private static final long LARGEST_PRIME = Long.MAX_VALUE - 24;

    @Property(seed = "1")
    void arithmeticAgreesWithBigIntegers(@ForAll long a, @ForAll long b) {
        for (PrimeField field :
                List.of(new RandomPoints(0).nextField(), new PrimeField(LARGEST_PRIME), new PrimeField(101))) {
            BigInteger prime = BigInteger.valueOf(field.prime());
            BigInteger x = BigInteger.valueOf(a);
            BigInteger y = BigInteger.valueOf(b);
            assertEquals(x.add(y).mod(prime).longValue(), field.residue(field.plus(field.of(a), field.of(b))));
            assertEquals(x.subtract(y).mod(prime).longValue(), field.residue(field.minus(field.of(a), field.of(b))));
            assertEquals(x.multiply(y).mod(prime).longValue(), field.residue(field.times(field.of(a), field.of(b))));
            assertEquals(field.of(x.pow(13)), field.power(field.of(a), 13));
            if (field.of(a) != 0) {
                assertEquals(x.modInverse(prime).longValue(), field.residue(field.inverse(field.of(a))));
            }
        }
    }
}
