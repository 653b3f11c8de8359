package org.lda.tests.involutive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.involutive.BasisCheck;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.ExactBasis;
import org.lda.engine.involutive.Leaders;
import org.lda.engine.involutive.Monitor;
import org.lda.tests.support.Buchberger;
import org.lda.tests.support.JanetDefinition;
import org.lda.tests.support.RandomSystems;

/** A smaller seed is no smaller system, so nothing is shrunk. */
@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class CompletionPropertiesTest {
    @Property(seed = "1")
    void theReducedBasisAndNormalFormsAreBuchbergers(@ForAll long seed, @ForAll Division division) {
        RandomSystems random = new RandomSystems(seed);
        LinearSystem system = random.system();
        ExactBasis basis = ExactBasis.of(system, division);
        Buchberger reference = new Buchberger(system);
        assertEquals(reference.reducedBasis(), basis.reducedBasis(), system::toString);
        LinearPolynomial expression = random.expression();
        assertEquals(reference.normalForm(expression), basis.normalForm(expression), system::toString);

        boolean interesting = basis.reducedBasis().stream()
                .anyMatch(element -> element.terms().values().stream().anyMatch(c -> c.dependsOn(0) || c.dependsOn(1)));
        Statistics.label("index-dependent")
                .collect(interesting)
                .coverage(coverage -> coverage.check(true).percentage(share -> share > 40));
    }

    @Property(seed = "2")
    void inputsAndProlongationsReduceToZero(@ForAll long seed, @ForAll Division division) {
        LinearSystem system = new RandomSystems(seed).system();
        ExactBasis basis = ExactBasis.of(system, division);
        system.equations().forEach(equation -> assertEquals(LinearPolynomial.ZERO, basis.normalForm(equation)));
        List<LinearPolynomial> elements = basis.minimalBasis(division);
        Leaders leaders = basis.leaders().completed(division);
        for (int i = 0; i < elements.size(); i++) {
            Monomial leader = elements.get(i).leading(system.ranking());
            Shift powers = JanetDefinition.powers(leader, leaders.monomials(), division);
            assertEquals(powers, leaders.differencePowers(division).get(i));
            for (Shift prolongation : JanetDefinition.prolongations(powers)) {
                assertEquals(
                        LinearPolynomial.ZERO, basis.normalForm(elements.get(i).shifted(prolongation)));
            }
        }
        assertEquals(Optional.empty(), new BasisCheck(system, Monitor.NONE).involutiveDefect(elements, division));
    }

    @Property(seed = "3")
    void reducedIsInsideJanetLikeIsInsideJanet(@ForAll long seed) {
        LinearSystem system = new RandomSystems(seed).system();
        ExactBasis janetLike = ExactBasis.of(system, Division.JANET_LIKE);
        ExactBasis janet = ExactBasis.of(system, Division.JANET);
        assertTrue(janetLike.minimalBasis(Division.JANET_LIKE).containsAll(janet.reducedBasis()), system::toString);
        assertTrue(
                janet.minimalBasis(Division.JANET).containsAll(janetLike.minimalBasis(Division.JANET_LIKE)),
                system::toString);
    }

    @Property(seed = "4")
    void theBasisIsMinimalAndMonicWithStandardTails(@ForAll long seed, @ForAll Division division) {
        LinearSystem system = new RandomSystems(seed).system();
        ExactBasis basis = ExactBasis.of(system, division);
        List<Monomial> generators = basis.leaders().monomials();
        assertEquals(
                JanetDefinition.complete(generators, division, system.ranking()),
                basis.leaders().completed(division).monomials());
        for (LinearPolynomial element : basis.minimalBasis(division)) {
            List<Monomial> monomials = element.monomials(system.ranking());
            assertTrue(element.coefficient(monomials.get(0)).isOne());
            assertTrue(monomials.stream()
                    .skip(1)
                    .noneMatch(m -> generators.stream().anyMatch(g -> g.divides(m))));
        }
    }

    @Property(seed = "5")
    void theOrderOfTheEquationsDoesNotMatter(@ForAll long seed, @ForAll Division division) {
        RandomSystems random = new RandomSystems(seed);
        LinearSystem system = random.system();
        LinearSystem shuffled = new LinearSystem(system.ring(), system.ranking(), random.shuffled(system.equations()));
        assertEquals(
                ExactBasis.of(system, division).minimalBasis(division),
                ExactBasis.of(shuffled, division).minimalBasis(division));
    }

    @Property(seed = "6", tries = 400)
    void eachCriterionAloneAndAllTogetherLeaveTheResultUnchanged(@ForAll long seed, @ForAll Division division) {
        LinearSystem system = new RandomSystems(seed).system();
        List<LinearPolynomial> expected =
                ExactBasis.of(system, division, Set.of(), Monitor.NONE).minimalBasis(division);
        assertEquals(expected, ExactBasis.of(system, division).minimalBasis(division), system::toString);
        for (Criterion criterion : Criterion.values()) {
            ExactBasis basis = ExactBasis.of(system, division, EnumSet.of(criterion), Monitor.NONE);
            assertEquals(expected, basis.minimalBasis(division), () -> criterion + " on " + system);
            Statistics.label(criterion.name())
                    .collect(basis.statistics().hits(criterion) > 0)
                    .coverage(coverage -> coverage.check(true).count(count -> count >= 3));
        }
    }

    @Property(seed = "7")
    void normalFormsAreLinearAndIdempotent(@ForAll long seed, @ForAll Division division) {
        RandomSystems random = new RandomSystems(seed);
        ExactBasis basis = ExactBasis.of(random.system(), division);
        LinearPolynomial p = random.expression();
        LinearPolynomial q = random.expression();
        Coefficient factor = random.coefficient();
        LinearPolynomial normal = basis.normalForm(p);
        assertEquals(normal, basis.normalForm(normal));
        assertEquals(
                normal.times(factor).plus(basis.normalForm(q)),
                basis.normalForm(p.times(factor).plus(q)));
    }
}
