package org.lda.dsl.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The setup parameters that FORM needs for a script's coefficients. PolyRatFun keeps a whole coefficient, expanded,
 * inside one term, so the largest decides. The defaults here are those of FORM 4.3 on 64 bits, where a word has 32.
 */
final class FormSizes {
    private static final long DEFAULT_TERM = 40_000;
    private static final long DEFAULT_WORKSPACE = 40_000_000;

    /**
     * The largest term size to ask for. An estimate can be far too high, and FORM cannot start if it cannot allocate
     * its buffers.
     */
    private static final long LARGEST_TERM = 20_000_000;

    /** Each patch of a sort gets room for several terms; beyond this, the default number of patches is too many. */
    private static final long LARGEST_WITH_ALL_PATCHES = 1_000_000;

    /** Adding fractions multiplies their parts. Room that is not used costs only addresses. */
    private static final int HEADROOM = 16;

    /** If FORM's defaults leave this factor of room, they are not changed. */
    private static final int LEAST_HEADROOM = 4;

    private double largest;

    void allowFor(List<FormFactor> above, List<FormFactor> below) {
        largest = Math.max(largest, words(above) + words(below));
    }

    /** The settings that FORM needs; none if its defaults will do. */
    List<String> settings() {
        long term = (long) Math.min(LARGEST_TERM, Math.ceil(HEADROOM * largest / 10_000) * 10_000);
        List<String> settings = new ArrayList<>();
        if (LEAST_HEADROOM * largest > DEFAULT_TERM) {
            settings.add("MaxTermSize " + term);
            settings.add("WorkSpace " + Math.max(DEFAULT_WORKSPACE, 40 * term));
            // A function's argument is sorted in these two, and must fit them.
            settings.add("SubSmallSize " + 20 * term);
            settings.add("SubTermsInSmall " + term / 4);
        }
        if (term > LARGEST_WITH_ALL_PATCHES) {
            List.of("FilePatches", "LargePatches", "SubFilePatches", "SubLargePatches")
                    .forEach(name -> settings.add(name + " 8"));
        }
        return settings;
    }

    /** An upper bound for the expanded product. */
    private static double words(List<FormFactor> factors) {
        Map<String, Long> degrees = new HashMap<>();
        long totalDegree = 0;
        double bits = 0;
        for (FormFactor factor : factors) {
            factor.degrees().forEach((name, degree) -> degrees.merge(name, degree * factor.exponent(), Long::sum));
            totalDegree += factor.totalDegree() * factor.exponent();
            bits += factor.bits() * factor.exponent();
        }
        double inBox =
                degrees.values().stream().mapToDouble(degree -> degree + 1).reduce(1, (left, right) -> left * right);
        double terms = Math.min(
                FormFactor.termsBeforeSorting(factors),
                Math.min(inBox, FormFactor.monomials(degrees.size(), totalDegree)));
        // A term has four words of lengths and codes, a pair for each symbol, and a numerator and a denominator.
        return terms * (4 + 2 * degrees.size() + 2 * Math.ceil((bits + 1) / Integer.SIZE));
    }
}
