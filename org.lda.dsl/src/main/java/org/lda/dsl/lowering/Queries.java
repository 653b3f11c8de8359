package org.lda.dsl.lowering;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lda.dsl.commands.BasisQuery;
import org.lda.dsl.commands.CompatibilityQuery;
import org.lda.dsl.commands.ConsistencyQuery;
import org.lda.dsl.commands.EliminationQuery;
import org.lda.dsl.commands.GeneratingQuery;
import org.lda.dsl.commands.HilbertQuery;
import org.lda.dsl.commands.LimitQuery;
import org.lda.dsl.commands.MastersQuery;
import org.lda.dsl.commands.OperatorsQuery;
import org.lda.dsl.commands.Query;
import org.lda.dsl.commands.ReduceQuery;
import org.lda.dsl.commands.RelationsQuery;
import org.lda.dsl.commands.RemainderQuery;
import org.lda.dsl.commands.RewriteQuery;
import org.lda.dsl.commands.StandardBasisQuery;
import org.lda.dsl.commands.TableQuery;
import org.lda.dsl.lda.BasisCommand;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.CompatibilityCommand;
import org.lda.dsl.lda.ConsistencyCommand;
import org.lda.dsl.lda.EliminateCommand;
import org.lda.dsl.lda.ExpandCommand;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.FamilyCommand;
import org.lda.dsl.lda.GeneratingCommand;
import org.lda.dsl.lda.HilbertCommand;
import org.lda.dsl.lda.LeadingCommand;
import org.lda.dsl.lda.LimitCommand;
import org.lda.dsl.lda.MastersCommand;
import org.lda.dsl.lda.OperatorsCommand;
import org.lda.dsl.lda.PdeDeclaration;
import org.lda.dsl.lda.ReduceCommand;
import org.lda.dsl.lda.RelationsCommand;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.StandardBasisCommand;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.lda.TableCommand;
import org.lda.dsl.lda.util.LdaSwitch;
import org.lda.dsl.scoping.Models;
import org.lda.dsl.source.Syntax;
import org.lda.dsl.validation.Codes;
import org.lda.engine.affine.DifferenceSystem;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.consistency.Mesh;
import org.lda.engine.involutive.Division;
import org.lda.engine.nonlinear.StandardBasis;

/** Lowers the commands on one system. */
final class Queries extends LdaSwitch<Query> {
    private final Command command;
    private final RingDeclaration ring;
    private final LoweredSystem system;
    private final Problems problems;

    Queries(Command command, LoweredSystem system, Problems problems) {
        this.command = command;
        this.ring = Refusal.require(Models.ringAt(command));
        this.system = system;
        this.problems = problems;
    }

    @Override
    public Query caseBasisCommand(BasisCommand asked) {
        return new BasisQuery(
                linear(),
                asked.isJanet()
                        ? BasisQuery.Kind.JANET
                        : asked.isGroebner() ? BasisQuery.Kind.GROEBNER : BasisQuery.Kind.JANET_LIKE);
    }

    @Override
    public Query caseTableCommand(TableCommand asked) {
        return new TableQuery(linear(), asked.isJanet() ? Division.JANET : Division.JANET_LIKE, operators());
    }

    @Override
    public Query caseMastersCommand(MastersCommand asked) {
        return MastersQuery.all(linear(), system.choices());
    }

    @Override
    public Query caseGeneratingCommand(GeneratingCommand asked) {
        return new GeneratingQuery(linear(), system.choices());
    }

    @Override
    public Query caseHilbertCommand(HilbertCommand asked) {
        HilbertQuery.Kind kind = asked.isDimension()
                ? HilbertQuery.Kind.DIMENSION
                : asked.isSeries()
                        ? HilbertQuery.Kind.SERIES
                        : asked.isPolynomial() ? HilbertQuery.Kind.POLYNOMIAL : HilbertQuery.Kind.FUNCTION;
        return new HilbertQuery(linear(), system.choices().unknowns(), kind);
    }

    @Override
    public Query caseCompatibilityCommand(CompatibilityCommand asked) {
        return new CompatibilityQuery(linear(), system.choices().unknowns());
    }

    @Override
    public Query caseRelationsCommand(RelationsCommand asked) {
        return new RelationsQuery(
                whole().ring(), system.ranking(), system.choices().patterns());
    }

    @Override
    public Query caseOperatorsCommand(OperatorsCommand asked) {
        return new OperatorsQuery(affine(), system.choices().patterns(), operators());
    }

    @Override
    public Query caseLeadingCommand(LeadingCommand asked) {
        return new RewriteQuery(
                "leading terms",
                whole(),
                whole().equations().stream().map(this::leadingTerm).toList());
    }

    @Override
    public Query caseExpandCommand(ExpandCommand asked) {
        return new RewriteQuery(
                "expand",
                whole(),
                asked.getExpressions().isEmpty() ? whole().equations() : values(asked.getExpressions()));
    }

    @Override
    public Query caseStandardBasisCommand(StandardBasisCommand asked) {
        return new StandardBasisQuery(oneSided(), system.bound());
    }

    @Override
    public Query caseEliminateCommand(EliminateCommand asked) {
        for (Symbol symbol : asked.getFunctions()) {
            if (!Models.isFunction(Refusal.require(symbol))) {
                throw new Refusal(
                        Codes.MISPLACED,
                        "Only functions can be eliminated, and '" + symbol.getName() + "' is " + Models.role(symbol)
                                + ".",
                        asked);
            }
        }
        Set<Integer> functions = asked.getFunctions().stream()
                .map(symbol -> system.ring().functions().indexOf(symbol.getName()))
                .collect(Collectors.toSet());
        return new EliminationQuery(oneSided().eliminating(functions), functions, system.bound(), asked.isCentred());
    }

    @Override
    public Query caseLimitCommand(LimitCommand asked) {
        boolean ofEquations = asked.getExpressions().isEmpty();
        return new LimitQuery(mesh(), ofEquations ? whole().equations() : values(asked.getExpressions()), ofEquations);
    }

    @Override
    public Query caseConsistencyCommand(ConsistencyCommand asked) {
        PdeDeclaration pde = Refusal.require(asked.getPde());
        if (!ring.equals(Refusal.require(pde.getRing()))) {
            throw new Refusal(
                    Codes.RING,
                    "The scheme is in ring " + ring.getName() + ", but " + Models.title(pde) + " is in ring "
                            + pde.getRing().getName() + ".",
                    asked);
        }
        Mesh mesh = mesh();
        List<DifferencePolynomial> equations = PdeEvaluator.lower(pde, system.settings(), problems);
        for (int i = 0; i < equations.size(); i++) {
            String place =
                    "the equation on line " + Syntax.line(pde.getEquations().get(i));
            if (equations.get(i).degree() > 1) {
                throw new Refusal(
                        Codes.NONLINEAR,
                        "Consistency is decided for linear systems, but " + place + " is nonlinear. Try 'limit of'.",
                        asked);
            }
            if (equations.get(i).terms().values().stream().anyMatch(mesh::holdsSmall)) {
                throw new Refusal(
                        Codes.MISPLACED, "A pde cannot depend on the grid, but " + place + " holds a step.", asked);
            }
        }
        return new ConsistencyQuery(mesh, affine().equations(), equations);
    }

    @Override
    public Query caseReduceCommand(ReduceCommand asked) {
        List<DifferencePolynomial> expressions = problems.each(asked.getExpressions(), this::reducible);
        if (whole().isAffine() && expressions.stream().allMatch(expression -> expression.degree() <= 1)) {
            return new ReduceQuery(
                    affine(), system.choices(), expressions, asked.isCertified() ? operators() : List.of());
        }
        if (asked.isCertified()
                || !system.choices().patterns().isEmpty()
                || !system.choices().preferred().isEmpty()) {
            throw new Refusal(
                    Codes.NONLINEAR,
                    (asked.isCertified() ? "A certificate is" : "'vanish' and 'prefer' are")
                            + " for linear systems and expressions, but this reduction is nonlinear.",
                    asked);
        }
        return new RemainderQuery(oneSided(), system.bound(), expressions);
    }

    @Override
    public Query caseFamilyCommand(FamilyCommand asked) {
        throw new Refusal(
                Codes.MISPLACED,
                "This command is for a family, and " + asked.getSystem().getName() + " is a system.",
                asked);
    }

    private List<DifferencePolynomial> values(List<Expression> expressions) {
        return problems.each(expressions, system.evaluator()::polynomial);
    }

    private DifferencePolynomial leadingTerm(DifferencePolynomial equation) {
        return new DifferencePolynomial(StandardBasis.descending(equation, system.ranking()).stream()
                .limit(1)
                .collect(Collectors.toMap(product -> product, equation::coefficient)));
    }

    private DifferencePolynomial reducible(Expression expression) {
        DifferencePolynomial value = system.evaluator().polynomial(expression);
        Direction direction = system.ring().direction();
        value.monomials().stream()
                .filter(monomial -> !direction.allows(monomial.shift()))
                .max(system.ranking())
                .ifPresent(monomial -> {
                    throw new Refusal(
                            Codes.BACKWARD_SHIFT,
                            system.printer().monomial(monomial)
                                    + (direction == Direction.FORWARD ? " steps backwards" : " steps forward")
                                    + ", against the ring's direction. Shift the whole expression, or declare 'shifts both'.",
                            expression);
                });
        return value;
    }

    private List<String> operators() {
        return Models.names(ring, SymbolKind.OPERATOR);
    }

    private Mesh mesh() {
        return Meshes.lower(ring, system.ring(), system.settings(), command);
    }

    private LinearSystem linear() {
        return affine().linearised();
    }

    private DifferenceSystem affine() {
        system.equations().forEach((equation, value) -> {
            if (value.degree() > 1) {
                throw new Refusal(
                        Codes.NONLINEAR,
                        "This command is for linear systems, but the equation on line " + Syntax.line(equation)
                                + " is nonlinear. It takes a standard basis: try 'standard basis of "
                                + command.getSystem().getName() + ";'.",
                        command);
            }
        });
        return whole();
    }

    private DifferenceSystem oneSided() {
        if (!whole().isAffine() && system.ring().direction() == Direction.BOTH) {
            throw new Refusal(
                    Codes.NONLINEAR,
                    "A nonlinear standard basis needs shifts in one direction, but the ring has 'shifts both'.",
                    command);
        }
        return whole();
    }

    private DifferenceSystem whole() {
        if (!system.isWhole()) {
            throw Refusal.silent();
        }
        return system.differenceSystem();
    }
}
