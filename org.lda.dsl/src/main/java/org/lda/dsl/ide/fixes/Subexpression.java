package org.lda.dsl.ide.fixes;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.Group;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.ReduceCommand;
import org.lda.dsl.lda.Sum;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Range;

/**
 * The expression that a normal form fix is about: the whole one at the caret, or the smallest run of terms or the
 * smallest subexpression around a selection. A run of terms includes the sign before it.
 *
 * @param text the expression by itself, on one line and without comments
 * @param holder the equation or the command in which it stands
 */
record Subexpression(Range range, String text, Position position, EObject holder) {
    /** Where the expression stands, which decides how a replacement must be written to mean the same. */
    enum Position {
        FREE,
        /** It follows other terms of a sum, so a replacement needs a sign in front. */
        SIGNED,
        /** It stands under an operator that binds more tightly than a sum, so a replacement needs brackets. */
        BRACKETED
    }

    static Optional<Subexpression> at(SourceFile file, EObject object, Range selection) {
        EObject holder = EcoreUtil2.getContainerOfType(object, Equation.class);
        holder = holder != null ? holder : EcoreUtil2.getContainerOfType(object, ReduceCommand.class);
        if (holder == null) {
            return Optional.empty();
        }
        Range wanted = trimmed(selection, file.text());
        List<Expression> wholes = EcoreUtil2.typeSelect(holder.eContents(), Expression.class);
        Optional<Expression> whole = wholes.stream()
                .filter(each -> Syntax.range(each).covers(wanted))
                .findFirst();
        if (whole.isPresent() && wanted.length() > 0) {
            return Optional.of(narrow(whole.get(), wanted, holder));
        }
        EObject owner = holder;
        return whole.or(() -> wholes.stream().filter(each -> wholes.size() == 1).findFirst())
                .map(each -> new Subexpression(Syntax.range(each), Syntax.text(each), Position.FREE, owner));
    }

    boolean isWhole() {
        return holder.eContents().stream().map(Syntax::range).anyMatch(range::equals);
    }

    boolean holdsFunction() {
        return EcoreUtil2.getAllContentsOfType(holder, Call.class).stream()
                .map(Syntax::range)
                .anyMatch(range::covers);
    }

    String fitted(String sum) {
        return switch (position) {
            case FREE -> sum;
            case SIGNED -> sum.startsWith("-") ? "- " + sum.substring(1) : "+ " + sum;
            case BRACKETED -> "(" + sum + ")";
        };
    }

    private static Subexpression narrow(Expression expression, Range wanted, EObject holder) {
        for (Expression part : EcoreUtil2.typeSelect(expression.eContents(), Expression.class)) {
            boolean isWholeTerm =
                    expression instanceof Sum && Syntax.range(part).equals(wanted);
            if (!(expression instanceof Call)
                    && !isWholeTerm
                    && Syntax.range(part).covers(wanted)) {
                return narrow(part, wanted, holder);
            }
        }
        if (expression instanceof Sum sum) {
            return terms(sum, wanted, holder);
        }
        if (expression.eContainer() instanceof Sum sum) {
            return terms(sum, Syntax.range(expression), holder);
        }
        boolean isFree = expression.eContainer() instanceof Group || !(expression.eContainer() instanceof Expression);
        return new Subexpression(
                Syntax.range(expression), Syntax.text(expression), isFree ? Position.FREE : Position.BRACKETED, holder);
    }

    private static Subexpression terms(Sum sum, Range wanted, EObject holder) {
        List<Expression> terms = sum.getOperands();
        int first = 0;
        while (Syntax.range(terms.get(first)).end() <= wanted.start()) {
            first++;
        }
        int last = first;
        while (last + 1 < terms.size() && Syntax.range(terms.get(last + 1)).start() < wanted.end()) {
            last++;
        }
        StringBuilder text = new StringBuilder();
        for (int i = first; i <= last; i++) {
            String sign = i == 0 ? "" : sum.getSigns().get(i - 1);
            text.append(i > first ? " " + sign + " " : sign.replace("+", "")).append(Syntax.text(terms.get(i)));
        }
        List<INode> signs = NodeModelUtils.findNodesForFeature(sum, LdaPackage.Literals.SUM__SIGNS);
        int start =
                first == 0 ? Syntax.range(sum).start() : signs.get(first - 1).getOffset();
        return new Subexpression(
                new Range(start, Syntax.range(terms.get(last)).end()),
                text.toString(),
                first == 0 ? Position.FREE : Position.SIGNED,
                holder);
    }

    private static Range trimmed(Range selection, String text) {
        String selected = selection.in(text);
        int start = selection.end() - selected.stripLeading().length();
        return new Range(start, start + selected.strip().length());
    }
}
