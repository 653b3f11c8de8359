package org.lda.dsl.export;

import java.util.List;
import org.eclipse.xtext.xbase.lib.StringExtensions;
import org.lda.dsl.formula.Comparison;
import org.lda.dsl.formula.Spelling;
import org.lda.dsl.formula.Tree;
import org.lda.dsl.readback.Dialect;

/** Formulas for Mathematica. */
final class MathematicaNotation extends ProgramNotation {
    MathematicaNotation(Names names) {
        super(Dialect.MATHEMATICA, names);
    }

    @Override
    protected Spelling applied(String function, List<Tree> arguments) {
        return enclosed(function + "[", arguments, "]");
    }

    @Override
    protected String sign(Comparison comparison) {
        return comparison == Comparison.EQUAL ? "==" : comparison.sign;
    }

    @Override
    protected String differentiation() {
        return "D";
    }

    /** Mathematica continues a binomial to two negative integers, where LDA's is 0. */
    @Override
    protected Spelling special(Tree.Special special) {
        String function =
                switch (special.function()) {
                    case QBINOMIAL -> "QBinomial";
                    case QPOCHHAMMER -> "QPochhammer";
                    default -> StringExtensions.toFirstUpper(special.function().word());
                };
        Spelling plain = applied(function, special.arguments());
        if (!special.mayBothBeNegative()) {
            return plain;
        }
        Tree zero = Tree.integer(0);
        Tree isNatural = compared(special.arguments().get(1), Comparison.AT_LEAST, zero);
        return applied("Piecewise", List.of(enclosed("{{", List.of(plain, isNatural), "}}"), zero));
    }

    @Override
    protected Spelling summation(Tree.Summation sum) {
        return applied("Sum", List.of(sum.summand(), enclosed("{", range(sum, "Ceiling", "Floor", "Max"), "}")));
    }
}
