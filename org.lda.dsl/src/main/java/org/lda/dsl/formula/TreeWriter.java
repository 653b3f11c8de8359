package org.lda.dsl.formula;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes one formula from left to right. It alone decides on brackets, and on the signs between terms. */
public final class TreeWriter {
    private final Notation notation;
    private final Characters characters = new Characters();
    private boolean isCompact;

    /** Whether a sum has begun and has no term yet. */
    private boolean startsSum;

    TreeWriter(Notation notation) {
        this.notation = notation;
    }

    public TreeWriter text(String text) {
        characters.append(text);
        return this;
    }

    /** In a place where nothing needs brackets. */
    public TreeWriter tree(Tree tree) {
        return tree(tree, Level.JUNCTION);
    }

    /** In brackets, unless it has at least this level. */
    public TreeWriter tree(Tree tree, Level least) {
        Spelling spelling = tree.in(notation);
        boolean isBracketed = spelling.level().compareTo(least) < 0;
        if (isBracketed) {
            characters.append('(');
        }
        startsSum = spelling.level() == Level.TERMS;
        spelling.characters().accept(this);
        if (isBracketed) {
            characters.append(')');
        }
        return this;
    }

    public TreeWriter list(List<Tree> trees, String separator, Level least) {
        byte[] between = separator.getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < trees.size(); i++) {
            if (i > 0) {
                characters.append(between);
            }
            tree(trees.get(i), least);
        }
        return this;
    }

    /** The text of a part, for a notation that must know its size before it writes it. */
    public String apart(Tree tree, Level least) {
        TreeWriter other = new TreeWriter(notation);
        other.isCompact = isCompact;
        return other.tree(tree, least).characters.toString();
    }

    /** A sum that is added needs no brackets: its terms go on with their own signs. */
    void summand(Tree.Summand summand) {
        Spelling spelling = summand.tree().in(notation);
        if (spelling.level() == Level.TERMS && !summand.isNegative()) {
            spelling.characters().accept(this);
        } else {
            sign(summand.isNegative());
            tree(spelling, Level.APPLICATION);
        }
    }

    /** Begins a term. */
    void sign(boolean isNegative) {
        char sign = isNegative ? '-' : '+';
        if (!startsSum && !isCompact) {
            characters.appendSpaced(sign);
        } else if (isNegative || !startsSum) {
            characters.append(sign);
        }
        startsSum = false;
    }

    /** A power of a variable in a term. */
    void factor(Repeated power, boolean isFirst) {
        characters.append(isFirst ? power.bytes(notation) : power.bytesAsFactor(notation));
    }

    void compactly(Spelling spelling) {
        boolean was = isCompact;
        isCompact = true;
        tree(spelling);
        isCompact = was;
    }

    Characters characters() {
        return characters;
    }
}
