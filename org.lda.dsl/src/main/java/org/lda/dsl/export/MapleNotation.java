package org.lda.dsl.export;

import java.util.List;
import org.lda.dsl.formula.Comparison;
import org.lda.dsl.formula.Precedence;
import org.lda.dsl.formula.Spelling;
import org.lda.dsl.formula.Tree;
import org.lda.dsl.readback.Dialect;

/** Formulas for Maple. */
final class MapleNotation extends ProgramNotation {
    MapleNotation(Names names) {
        super(Dialect.MAPLE, names);
    }

    @Override
    protected String sign(Comparison comparison) {
        return comparison == Comparison.UNEQUAL ? "<>" : comparison.sign;
    }

    /** Maple continues a binomial to two negative integers, where LDA's is 0. */
    @Override
    protected Spelling special(Tree.Special special) {
        String function =
                switch (special.function()) {
                    case QBINOMIAL -> "QDifferenceEquations:-QBinomial";
                    case QPOCHHAMMER -> "QDifferenceEquations:-QPochhammer";
                    default -> special.function().word();
                };
        Spelling plain = applied(function, special.arguments());
        Tree zero = Tree.integer(0);
        return special.mayBothBeNegative()
                ? applied(
                        "piecewise", List.of(compared(special.arguments().get(1), Comparison.LESS, zero), zero, plain))
                : plain;
    }

    @Override
    protected Spelling summation(Tree.Summation sum) {
        List<Tree> range = range(sum, "ceil", "floor", "max");
        return applied(
                "Sum",
                List.of(
                        sum.summand(),
                        new Spelling(
                                Precedence.RELATION,
                                out -> out.tree(range.get(0))
                                        .text(" = ")
                                        .list(range.subList(1, 3), " .. ", Precedence.SUM))));
    }
}
