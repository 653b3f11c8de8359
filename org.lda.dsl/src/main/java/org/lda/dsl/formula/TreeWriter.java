package org.lda.dsl.formula;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes one formula from left to right. It alone decides on brackets, and on the signs between terms. */
public final class TreeWriter {
    private final Notation notation;
    private final Utf8Buffer characters = new Utf8Buffer();
    private boolean isCompact;

    /** This is true while a sum has begun but has no term yet, since a first term needs no plus sign. */
    private boolean startsSum;

    TreeWriter(Notation notation) {
        this.notation = notation;
    }

    public TreeWriter text(String text) {
        characters.append(text);
        return this;
    }

    /** Writes a tree in a place where nothing needs brackets. */
    public TreeWriter tree(Tree tree) {
        return tree(tree, Precedence.JUNCTION);
    }

    /** Writes a tree, in brackets if its precedence is below the given one. */
    public TreeWriter tree(Tree tree, Precedence least) {
        Spelling spelling = tree.in(notation);
        boolean isBracketed = spelling.precedence().compareTo(least) < 0;
        if (isBracketed) {
            characters.append('(');
        }
        startsSum = spelling.precedence() == Precedence.TERMS;
        spelling.characters().accept(this);
        if (isBracketed) {
            characters.append(')');
        }
        return this;
    }

    public TreeWriter list(List<Tree> trees, String separator, Precedence least) {
        byte[] between = separator.getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < trees.size(); i++) {
            if (i > 0) {
                characters.append(between);
            }
            tree(trees.get(i), least);
        }
        return this;
    }

    /** Returns the text of a part without writing it, for a notation that must know its size first. */
    public String apart(Tree tree, Precedence least) {
        TreeWriter other = new TreeWriter(notation);
        other.isCompact = isCompact;
        return other.tree(tree, least).characters.toString();
    }

    /** A sum that is added needs no brackets: its terms go on with their own signs. */
    void summand(Tree.Summand summand) {
        Spelling spelling = summand.tree().in(notation);
        if (spelling.precedence() == Precedence.TERMS && !summand.isNegative()) {
            spelling.characters().accept(this);
        } else {
            sign(summand.isNegative());
            tree(spelling, Precedence.APPLICATION);
        }
    }

    /** Writes the sign that begins a term. */
    void sign(boolean isNegative) {
        char sign = isNegative ? '-' : '+';
        if (!startsSum && !isCompact) {
            characters.appendSpaced(sign);
        } else if (isNegative || !startsSum) {
            characters.append(sign);
        }
        startsSum = false;
    }

    /** Writes a power of a variable as the next factor of a term. */
    void factor(CachedTree power, boolean isFirst) {
        characters.append(isFirst ? power.bytes(notation) : power.bytesAsFactor(notation));
    }

    void compactly(Spelling spelling) {
        boolean was = isCompact;
        isCompact = true;
        tree(spelling);
        isCompact = was;
    }

    Utf8Buffer characters() {
        return characters;
    }
}
