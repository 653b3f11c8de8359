package org.lda.tests.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.lda.dsl.run.Runner;
import org.lda.engine.checkpoint.Checkpoints;
import org.lda.engine.solving.Solver;
import org.lda.tests.support.Lda;

/** Whatever runs a file goes through {@link RunService}, so that a change to running is made in one place. */
class OneWayToRunTest {
    private static final JavaClasses LANGUAGE =
            new ClassFileImporter().importPath(Lda.ROOT.resolve("org.lda.dsl/target/classes"));

    /** The importer of Kira's folders runs no file. It asks the engine about the families that it is translating. */
    @Test
    void noOtherPackageTouchesTheSolverOrOpensCheckpoints() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.lda.dsl.run", "org.lda.dsl.kira")
                .should()
                .accessTargetWhere(toMemberOf(Solver.class).or(toMemberOf(Checkpoints.class)))
                .check(LANGUAGE);
    }

    @Test
    void onlyTheServiceUsesARunner() {
        noClasses()
                .that()
                .haveNameNotMatching("org\\.lda\\.dsl\\.run\\.(RunService|Runner)(\\$.*)?")
                .should()
                .accessTargetWhere(toMemberOf(Runner.class))
                .check(LANGUAGE);
    }

    private static DescribedPredicate<JavaAccess<?>> toMemberOf(Class<?> type) {
        return DescribedPredicate.describe(
                "the target is a member of " + type.getSimpleName(),
                access -> access.getTargetOwner().isEquivalentTo(type));
    }
}
