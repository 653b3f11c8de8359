package org.lda.dsl.families;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.expressions.Evaluator;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.expressions.Rings;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.KinematicRule;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.Preferring;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.lda.SymmetriesClause;
import org.lda.dsl.model.ImpliedNames;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.feynman.family.Denominators;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.KinematicRules;
import org.lda.engine.feynman.family.Kinematics;
import org.lda.engine.feynman.family.ScalarProduct;

/** Lowers a family, and says what its declaration lacks. */
public final class Families {

    private final FamilyDeclaration declaration;
    private final DifferenceRing ring;
    private final List<String> loops;
    private final Momenta momenta;
    private final KinematicRules rules;

    private Families(FamilyDeclaration declaration) {
        this.declaration = declaration;
        if (Syntax.isBroken(declaration)) {
            throw Refusal.silent();
        }
        if (Models.symbols(declaration, SymbolKind.EXTERNAL).size() > Family.MOST_EXTERNALS) {
            throw atName(
                    Codes.LIMIT, "A family is beyond the limit of " + Family.MOST_EXTERNALS + " external momenta.");
        }
        Rings.checkSize(declaration);
        ring = integralRing(declaration);
        loops = Models.names(declaration, SymbolKind.LOOP);
        if (loops.isEmpty() || Models.propagators(declaration).isEmpty()) {
            throw atName(
                    Codes.FAMILY,
                    "Family " + declaration.getName() + " needs its "
                            + (loops.isEmpty()
                                    ? "loop momenta, such as 'loops k;'."
                                    : "propagators, such as 'propagators k^2 - m^2;'."));
        }
        if (loops.size() > Family.MOST_LOOPS || Models.propagators(declaration).size() > Family.MOST_PROPAGATORS) {
            throw atName(
                    Codes.LIMIT,
                    "A family is beyond the limit of " + Family.MOST_LOOPS + " loops and " + Family.MOST_PROPAGATORS
                            + " propagators.");
        }
        refuseDimensionAsScale();
        momenta = new Momenta(ring, loops, Models.names(declaration, SymbolKind.EXTERNAL));
        List<KinematicRule> all = declaration.getKinematics().stream()
                .flatMap(clause -> clause.getRules().stream())
                .toList();
        all.stream().filter(Momenta::isAmongVectors).forEach(momenta::conserve);
        rules = new KinematicRules(ring, loops, momenta.externals());
        all.stream().filter(rule -> !Momenta.isAmongVectors(rule)).forEach(this::add);
    }

    public static Family lower(FamilyDeclaration declaration) {
        return Evaluator.withinLimits(declaration, () -> new Families(declaration).lower());
    }

    /** The ring of a family. The dimension comes first, which fixes the order of printed terms and the keys in a store. */
    static DifferenceRing integralRing(FamilyDeclaration declaration) {
        List<String> parameters = new ArrayList<>(Models.names(declaration, SymbolKind.PARAMETER));
        parameters.remove(ImpliedNames.DIMENSION);
        parameters.add(0, ImpliedNames.DIMENSION);
        return Rings.ofIntegrals(Models.names(declaration, SymbolKind.FUNCTION), parameters);
    }

    /** Scalar products of external momenta whose values would complete the kinematics. */
    public static List<String> missingKinematics(FamilyDeclaration declaration) {
        return new Problems()
                .attempt(() -> new Families(declaration).undetermined())
                .orElse(List.of());
    }

    /** Whether an expression is a momentum, as opposed to a sum of scalar products. */
    public static boolean isVector(Expression expression) {
        return new Problems().attempt(() -> Momenta.degree(expression) == 1).orElse(false);
    }

    /** Scalar products that would complete the denominators. */
    public static List<String> missingNumerators(FamilyDeclaration declaration) {
        return new Problems()
                .attempt(() -> {
                    Families family = new Families(declaration);
                    return family.rules.written(family.span(family.kinematics()).missing());
                })
                .orElse(List.of());
    }

    private Family lower() {
        Kinematics kinematics = kinematics();
        List<ScalarProduct> missing = span(kinematics).missing();
        List<Expression> denominators = Models.denominators(declaration);
        if (!missing.isEmpty()) {
            throw atName(
                    Codes.TOO_FEW_DENOMINATORS,
                    "Too few propagators: the momenta have "
                            + kinematics.unknownProducts().size()
                            + " scalar products with a loop momentum, and there are "
                            + (kinematics.unknownProducts().size() - missing.size())
                            + (denominators.size() + missing.size()
                                            > kinematics.unknownProducts().size()
                                    ? " independent"
                                    : "")
                            + " propagators and numerators. Add 'numerators "
                            + String.join(", ", rules.written(missing))
                            + ";'.");
        }
        if (Models.symbols(declaration, SymbolKind.INDEX).size() != denominators.size()) {
            throw atName(
                    Codes.FAMILY,
                    "Name one index for each propagator and numerator: " + denominators.size() + " in all.");
        }
        Family family = new Family(
                kinematics,
                denominators.stream()
                        .map(momenta::products)
                        .map(kinematics::evaluated)
                        .toList(),
                Models.propagators(declaration).size(),
                TopSectors.of(declaration),
                CutLines.of(declaration),
                declaration.getSymmetries().stream().noneMatch(SymmetriesClause::isOff),
                EcoreUtil2.typeSelect(declaration.getMembers(), Preferring.class).stream()
                        .flatMap(clause -> clause.getMasters().stream())
                        .map(new Integrals(ring)::integral)
                        .distinct()
                        .toList());
        CutLines.check(family, declaration);
        return family;
    }

    /** Whoever names four masses a, b, c and d does not mean the dimension. */
    private void refuseDimensionAsScale() {
        Stream.concat(declaration.getKinematics().stream(), declaration.getDenominators().stream())
                .flatMap(clause -> EcoreUtil2.getAllContentsOfType(clause, Reference.class).stream())
                .filter(reference ->
                        ImpliedNames.DIMENSION.equals(reference.getSymbol().getName()))
                .findFirst()
                .ifPresent(reference -> {
                    throw new Refusal(
                            Codes.MISPLACED,
                            "In a family, d is the dimension. Give this quantity another name.",
                            reference);
                });
    }

    private void add(KinematicRule rule) {
        rules.add(momenta.products(rule)).ifPresent(contradiction -> {
            String difference =
                    Printer.ordered(ring, Family.ORDER).expanded(contradiction).text();
            throw new Refusal(
                    Codes.KINEMATICS,
                    "The kinematics are contradictory: with the other equations, this one says " + difference + " = 0."
                            + (contradiction.isConstant()
                                    ? ""
                                    : " Parameters are independent, so express one by the others."),
                    rule);
        });
    }

    private List<String> undetermined() {
        return rules.written(rules.undetermined());
    }

    private Kinematics kinematics() {
        if (!undetermined().isEmpty()) {
            throw atName(
                    Codes.MISSING_KINEMATICS,
                    "The kinematics do not fix " + String.join(", ", undetermined())
                            + ". Every scalar product of external momenta needs a value.");
        }
        return rules.solution();
    }

    private Denominators span(Kinematics kinematics) {
        Denominators span = new Denominators(kinematics);
        List<Expression> all = Models.denominators(declaration);
        for (int position = 0; position < all.size(); position++) {
            if (span.add(momenta.products(all.get(position))).size() == 1) {
                throw new Refusal(
                        Codes.DEPENDENT,
                        "D" + (position + 1) + " = " + Syntax.text(all.get(position)) + " holds no loop momentum.",
                        all.get(position));
            }
        }
        return span;
    }

    private Refusal atName(String code, String message) {
        return new Refusal(code, message, declaration, LdaPackage.Literals.DECLARATION__NAME);
    }
}
