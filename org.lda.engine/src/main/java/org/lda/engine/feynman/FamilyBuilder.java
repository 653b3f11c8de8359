package org.lda.engine.feynman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.lda.engine.Arguments;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.feynman.family.Cuts;
import org.lda.engine.feynman.family.Denominators;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.KinematicRules;
import org.lda.engine.feynman.family.Kinematics;
import org.lda.engine.feynman.family.ScalarProduct;
import org.lda.engine.solving.Solver;

/**
 * Collects the momenta, the kinematics and the denominators of a family. Get one from {@link IntegralFamily#builder}. The
 * order of the calls does not matter, except that propagators and numerators each keep theirs.
 */
public final class FamilyBuilder {
    private final DifferenceRing ring;
    private final List<String> loops = new ArrayList<>();
    private final List<String> externals = new ArrayList<>();
    private final List<Invariant> zeros = new ArrayList<>();
    private final List<Invariant> propagators = new ArrayList<>();
    private final List<Invariant> numerators = new ArrayList<>();
    private final List<Integral> preferred = new ArrayList<>();
    private final BitSet cut = new BitSet();
    private boolean usesSymmetries = true;

    FamilyBuilder(DifferenceRing ring) {
        this.ring = ring;
    }

    /** Declares momenta that are integrated over. */
    public FamilyBuilder loops(String... names) {
        return declare(names, loops);
    }

    /** Declares independent external momenta. Write one that momentum conservation fixes as a sum of the others. */
    public FamilyBuilder externals(String... names) {
        return declare(names, externals);
    }

    /** Gives a value to an invariant of the external momenta. Together these must fix all their scalar products. */
    public FamilyBuilder kinematics(Invariant invariant, Invariant value) {
        zeros.add(Arguments.present(invariant, "The invariant").minus(Arguments.present(value, "The value")));
        return this;
    }

    /** Adds a denominator whose power may be positive. */
    public FamilyBuilder propagator(Invariant denominator) {
        propagators.add(Arguments.present(denominator, "The propagator"));
        return this;
    }

    /** Adds a propagator that is on its mass shell. An integral without a positive power of it is zero. */
    public FamilyBuilder cutPropagator(Invariant denominator) {
        propagator(denominator);
        cut.set(propagators.size() - 1);
        return this;
    }

    /** Adds a denominator whose power is never positive. Its power comes after those of all propagators. */
    public FamilyBuilder numerator(Invariant denominator) {
        numerators.add(Arguments.present(denominator, "The numerator"));
        return this;
    }

    /** Makes the integral with these powers a master. */
    public FamilyBuilder prefer(int... powers) {
        preferred.add(new Integral(
                ring.functions().get(0),
                Arrays.stream(Arguments.present(powers, "The list of powers"))
                        .boxed()
                        .toList()));
        return this;
    }

    /** Keeps integrals apart that are equal only by a symmetry. */
    public FamilyBuilder withoutSymmetries() {
        usesSymmetries = false;
        return this;
    }

    /** Builds the family with {@link Solver#standard}. */
    public IntegralFamily build() {
        return build(Solver.standard());
    }

    /**
     * Checks the family. Nothing is reduced yet.
     *
     * @param solver sets the number of threads, and with {@code Method.EXACT} asks for proved tables
     * @throws IllegalArgumentException if the kinematics or the denominators are incomplete or contradict each other
     * @throws LimitExceededException if the family has too many loops, external momenta or propagators
     */
    public IntegralFamily build(Solver solver) {
        Arguments.present(solver, "The solver");
        Arguments.require(!loops.isEmpty() && !propagators.isEmpty(), "A family needs loop momenta and propagators.");
        if (loops.size() > Family.MOST_LOOPS
                || externals.size() > Family.MOST_EXTERNALS
                || propagators.size() > Family.MOST_PROPAGATORS) {
            throw new LimitExceededException("A family is beyond the limit of " + Family.MOST_LOOPS + " loops, "
                    + Family.MOST_EXTERNALS + " external momenta and " + Family.MOST_PROPAGATORS + " propagators.");
        }
        KinematicRules rules = rules();
        Kinematics kinematics = rules.solution();
        List<SortedMap<ScalarProduct, Coefficient>> denominators = Stream.concat(
                        propagators.stream(), numerators.stream())
                .map(denominator -> kinematics.evaluated(denominator.in(ring, momenta())))
                .toList();
        Denominators span = new Denominators(kinematics);
        for (int i = 0; i < denominators.size(); i++) {
            Arguments.require(
                    span.add(denominators.get(i)).size() != 1, "Denominator " + (i + 1) + " holds no loop momentum.");
        }
        Arguments.require(
                span.missing().isEmpty(),
                "The denominators do not give every scalar product with a loop momentum. Add the numerators "
                        + String.join(", ", rules.written(span.missing())) + ".");
        Powers powers = new Powers(ring.functions().get(0), propagators.size(), denominators.size());
        Family family = new Family(
                kinematics,
                denominators,
                propagators.size(),
                List.of((1 << propagators.size()) - 1),
                cut.stream().map(line -> 1 << line).sum(),
                usesSymmetries,
                preferred.stream().distinct().map(powers::monomial).toList());
        checkCuts(new Cuts(family));
        return new IntegralFamily(family, powers, solver);
    }

    private KinematicRules rules() {
        KinematicRules rules = new KinematicRules(ring, List.copyOf(loops), List.copyOf(externals));
        for (Invariant zero : zeros) {
            Map<ScalarProduct, Coefficient> sum = zero.in(ring, momenta());
            Arguments.require(
                    sum.keySet().stream()
                            .allMatch(product -> product.equals(ScalarProduct.ONE) || product.first() >= loops.size()),
                    "A loop momentum is integrated over, so the kinematics cannot hold it.");
            rules.add(sum).ifPresent(contradiction -> {
                throw new IllegalArgumentException("The kinematics are contradictory: they say "
                        + ring.format(Coefficient.of(contradiction)) + " = 0.");
            });
        }
        Arguments.require(
                rules.undetermined().isEmpty(),
                "The kinematics do not fix " + String.join(", ", rules.written(rules.undetermined())) + ".");
        return rules;
    }

    private static void checkCuts(Cuts cuts) {
        Arguments.require(
                cuts.dependentLines().isEmpty(),
                "The cut propagators "
                        + cuts.dependentLines().stream().map(line -> line + 1).toList()
                        + " are linearly dependent, so their product is zero or has no meaning.");
        cuts.vanishingLine().ifPresent(line -> {
            throw new IllegalArgumentException(
                    "Propagator " + (line + 1) + " is zero on the cut, so it can only be a numerator.");
        });
    }

    private FamilyBuilder declare(String[] names, List<String> declared) {
        for (String name :
                Arguments.allPresent(Arrays.asList(Arguments.present(names, "The list of momenta")), "The momenta")) {
            Arguments.require(
                    !momenta().contains(name) && !ring.parameters().contains(name),
                    "The name " + name + " is already taken.");
            declared.add(Arguments.name(name));
        }
        return this;
    }

    private List<String> momenta() {
        return Stream.concat(loops.stream(), externals.stream()).toList();
    }
}
