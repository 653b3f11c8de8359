package org.lda.dsl.families;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.lda.dsl.answers.Query;
import org.lda.dsl.expressions.Problem;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.expressions.Rings;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.DerivativeCommand;
import org.lda.dsl.lda.DimensionShiftCommand;
import org.lda.dsl.lda.EquationsCommand;
import org.lda.dsl.lda.FamilyCommand;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.JointCommand;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.MastersCommand;
import org.lda.dsl.lda.ReduceCommand;
import org.lda.dsl.lda.ReducingCommand;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.lda.TargetBound;
import org.lda.dsl.lda.TargetBoundKind;
import org.lda.dsl.lda.util.LdaSwitch;
import org.lda.dsl.model.Models;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.NamedFiles;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.TargetRange;
import org.lda.engine.feynman.sectors.GraphPolynomial;

/** Lowers the commands that take families at integer powers. The others take a family as a system. */
public final class FamilyQueries extends LdaSwitch<Query> {
    /** A sector's number holds the position of its family. */
    private static final int MOST_FAMILIES = 1_000;

    private final List<FamilyDeclaration> declarations = new ArrayList<>();
    private final FamilySet families;
    private final NamedFiles files;
    private final Problems problems;

    public FamilyQueries(
            Command command,
            Function<FamilyDeclaration, Optional<Family>> lowering,
            NamedFiles files,
            Problems problems) {
        this.files = files;
        this.problems = problems;
        if (command instanceof JointCommand joint) {
            joint.getOthers().forEach(Refusal::require);
        }
        Models.systems(command).forEach(system -> add(system, command));
        List<Family> members = declarations.stream()
                .map(family -> lowering.apply(family).orElseThrow(Refusal::silent))
                .toList();
        families =
                members.size() == 1 ? FamilySet.of(members.get(0)) : FamilySet.joined(members, ring(members, command));
        List<Set<Integer>> signs = members.stream()
                .map(GraphPolynomial::signsBesideLinearLines)
                .filter(own -> !own.isEmpty())
                .toList();
        if (signs.size() > 1 && signs.stream().flatMap(Set::stream).distinct().count() > 1) {
            problems.add(Problem.warning(
                    Codes.AMBIGUOUS,
                    "These families have linear lines, and write their squares with both signs. A linear line has +i0 if its family's first square is k^2, and -i0 if that is -k^2. Write all squares with one sign to be sure which integrals are equal.",
                    command));
        }
    }

    /**
     * It also takes a command that only a family can answer when that names a system, so that the error can say why.
     */
    public static boolean takes(Command command) {
        if (command.getSystem() instanceof FamilyDeclaration) {
            return command instanceof JointCommand || command instanceof FamilyCommand;
        }
        return command instanceof JointCommand joint
                && (!joint.getOthers().isEmpty()
                        || (command instanceof ReducingCommand reducing
                                && (!(command instanceof ReduceCommand)
                                        || reducing.getExpressions().isEmpty()
                                        || reducing.getPoint() != null
                                        || reducing.getExpansion() != null)));
    }

    @Override
    public Query caseMastersCommand(MastersCommand asked) {
        return new FamilyMastersQuery(families);
    }

    @Override
    public Query caseFamilyCommand(FamilyCommand asked) {
        Family family = families.members().get(0);
        return asked.isSectors()
                ? new SectorsQuery(family)
                : new IdentitiesQuery(family, Rings.lower(declarations.get(0)));
    }

    @Override
    public Query caseReduceCommand(ReduceCommand asked) {
        if (asked.isCertified()) {
            throw new Refusal(
                    Codes.UNSUPPORTED,
                    "Certificates are for systems. '--verify' proves the reduction of a family.",
                    asked);
        }
        Points points = new Points(asked, families.ring());
        Targets targets = !asked.getBounds().isEmpty()
                ? new Targets.InRange(range(asked))
                : asked.getPath() != null
                        ? new Targets.Listed(new TargetFile(asked, declarations).read(files))
                        : new Targets.Written(expressions(asked, points));
        return new IntegralsQuery(families, targets, new Operation.Itself(), points.evaluation());
    }

    @Override
    public Query caseDerivativeCommand(DerivativeCommand asked) {
        List<String> parameters = families.ring().parameters();
        int parameter = parameters.indexOf(Refusal.require(asked.getVariable()).getName());
        if (!families.scales().contains(parameter)) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "Integrals have derivatives in the family's parameters other than the dimension"
                            + (parameters.size() == 1
                                    ? ", and it has none."
                                    : ": " + String.join(", ", families.scaleNames()) + "."),
                    asked,
                    LdaPackage.Literals.DERIVATIVE_COMMAND__VARIABLE);
        }
        return applying(new Operation.Derivative(parameter, parameters.get(parameter)), asked);
    }

    @Override
    public Query caseDimensionShiftCommand(DimensionShiftCommand asked) {
        return applying(new Operation.LowerDimension(), asked);
    }

    @Override
    public Query caseEquationsCommand(EquationsCommand asked) {
        if (families.ring().variableCount() == 1) {
            throw new Refusal(
                    Codes.FAMILY,
                    "Differential equations need a parameter other than the dimension, and the family has none.",
                    asked);
        }
        Points points = new Points(asked, families.ring());
        return new EquationsQuery(families, expressions(asked, points), points.evaluation());
    }

    private Query applying(Operation operation, ReducingCommand asked) {
        Points points = new Points(asked, families.ring());
        return new IntegralsQuery(
                families, new Targets.Written(expressions(asked, points)), operation, points.evaluation());
    }

    private List<LinearPolynomial> expressions(ReducingCommand asked, Points points) {
        return problems.each(asked.getExpressions(), new Integrals(families.ring(), points::meaning)::combination);
    }

    private void add(SystemDeclaration system, Command command) {
        if (!(system instanceof FamilyDeclaration family)) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "This form of the command is for families, and " + system.getName() + " is a system."
                            + (command instanceof ReducingCommand reducing && reducing.getPoint() != null
                                    ? " A system gives its parameters values with 'set'."
                                    : ""),
                    command);
        }
        if (declarations.contains(family)) {
            throw new Refusal(Codes.DUPLICATE, "Family " + family.getName() + " is named twice.", command);
        }
        if (declarations.size() == MOST_FAMILIES) {
            throw new Refusal(Codes.LIMIT, "These are more families than the limit of " + MOST_FAMILIES + ".", command);
        }
        declarations.add(family);
    }

    /** Parameters of the same name are the same. */
    private DifferenceRing ring(List<Family> members, Command command) {
        List<String> names =
                declarations.stream().map(FamilyDeclaration::getName).toList();
        List<String> parameters = members.stream()
                .flatMap(family -> family.ring().parameters().stream())
                .distinct()
                .toList();
        parameters.stream().filter(names::contains).findFirst().ifPresent(name -> {
            throw new Refusal(
                    Codes.DUPLICATE, name + " is both a family and a parameter of another. Rename one.", command);
        });
        return Rings.ofIntegrals(names, parameters);
    }

    /** What is not bounded is 0, unless 'total' bounds the dots. */
    private static TargetRange range(ReduceCommand asked) {
        Map<TargetBoundKind, Integer> bounds = new EnumMap<>(TargetBoundKind.class);
        for (TargetBound bound : asked.getBounds()) {
            if (!Refusal.require(bound.getValue()).matches("[0-9]{1,3}")) {
                throw new Refusal(Codes.ARGUMENT, "A bound is a whole number from 0 to 999.", bound);
            }
            if (bounds.put(bound.getKind(), Integer.valueOf(bound.getValue())) != null) {
                throw new Refusal(Codes.DUPLICATE, "The command already has this bound.", bound);
            }
        }
        return new TargetRange(
                bounds.getOrDefault(TargetBoundKind.DOTS, bounds.getOrDefault(TargetBoundKind.TOTAL, 0)),
                bounds.getOrDefault(TargetBoundKind.RANK, 0),
                bounds.getOrDefault(TargetBoundKind.TOTAL, Integer.MAX_VALUE));
    }
}
