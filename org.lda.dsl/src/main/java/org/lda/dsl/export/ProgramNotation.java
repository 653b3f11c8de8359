package org.lda.dsl.export;

import java.util.List;
import java.util.stream.IntStream;
import org.lda.dsl.formula.Comparison;
import org.lda.dsl.formula.Notation;
import org.lda.dsl.formula.Precedence;
import org.lda.dsl.formula.Spelling;
import org.lda.dsl.formula.Tree;
import org.lda.dsl.formula.Utf8Buffer;
import org.lda.dsl.readback.Dialect;
import org.lda.dsl.readback.Reader;
import org.lda.engine.algebra.Role;

/** Formulas for a computer algebra system, with its safe names and in lines of moderate length. */
abstract class ProgramNotation extends Notation {
    final Names names;

    ProgramNotation(Dialect dialect, Names names) {
        super(dialect);
        this.names = names;
    }

    @Override
    protected Utf8Buffer finished(Utf8Buffer formula) {
        return formula.wrapped();
    }

    @Override
    protected Reader.Word word(String written) {
        return names.meaning(written);
    }

    @Override
    protected String name(String name) {
        return names.of(name, Names.Role.SYMBOL);
    }

    @Override
    protected String nameOf(Role.Power power) {
        return names.ofPower(power.label(), power.base(), power.index());
    }

    @Override
    protected String function(String name) {
        return names.of(name, Names.Role.FUNCTION);
    }

    @Override
    protected Spelling derivative(Tree.Derivative derivative) {
        return differentiated(
                new Tree.Call(
                        derivative.function(),
                        derivative.coordinates().stream()
                                .<Tree>map(Tree.Name::new)
                                .toList()),
                derivative.along());
    }

    @Override
    protected Spelling power(Tree base, Tree exponent) {
        return raised(base, "^", exponent, false);
    }

    /** No program has chains of comparisons with the usual meaning. */
    @Override
    protected Spelling relation(Tree.Relation relation) {
        List<Tree> sides = relation.sides();
        return new Tree.Junction(
                        true,
                        IntStream.range(0, relation.comparisons().size())
                                .<Tree>mapToObj(i -> compared(
                                        sides.get(i), relation.comparisons().get(i), sides.get(i + 1)))
                                .toList())
                .in(this);
    }

    Spelling compared(Tree left, Comparison comparison, Tree right) {
        return super.relation(new Tree.Relation(List.of(left, right), List.of(comparison)));
    }

    @Override
    protected Spelling junction(Tree.Junction junction) {
        return applied(logical(junction.isAll() ? "And" : "Or"), junction.statements());
    }

    /** The program's own name for And, Or or a comparison. */
    String logical(String function) {
        return function;
    }

    /**
     * The variable and the bounds of a sum, such that the program adds the same terms as LDA. Programs step from a
     * fraction by 1, and give a reversed sum a sign.
     */
    final List<Tree> range(Tree.Summation sum, String ceiling, String floor, String maximum) {
        Tree from = sum.from().isWhole()
                ? sum.from().value()
                : applied(ceiling, List.of(sum.from().value()));
        Tree to = sum.to().isWhole()
                ? sum.to().value()
                : applied(floor, List.of(sum.to().value()));
        Tree empty = new Tree.Sum(List.of(new Tree.Summand(false, from), new Tree.Summand(true, Tree.ONE)));
        return List.of(
                new Tree.Name(sum.variable()), from, sum.mayBeReversed() ? applied(maximum, List.of(to, empty)) : to);
    }

    /** Some trees between brackets of the program's own. */
    static Spelling enclosed(String opening, List<Tree> trees, String closing) {
        return new Spelling(
                Precedence.ATOM,
                out -> out.text(opening).list(trees, ", ", Precedence.JUNCTION).text(closing));
    }
}
