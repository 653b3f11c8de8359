package org.lda.dsl.ide.formatting

import java.util.List
import org.eclipse.xtext.RuleCall
import org.eclipse.xtext.nodemodel.ILeafNode
import org.lda.dsl.lda.Call
import org.lda.dsl.model.Syntax
import org.lda.dsl.source.SourceFile
import org.lda.dsl.source.Tokens
import org.lda.dsl.text.Edit
import org.lda.dsl.text.Range
import org.lda.dsl.text.Signs

import static extension org.eclipse.xtext.EcoreUtil2.getContainerOfType
import static extension org.eclipse.xtext.GrammarUtil.containingRule
import static extension org.lda.dsl.source.Tokens.*

/**
 * Decides the white space between each two tokens, and touches nothing else. Line breaks inside a statement, and the
 * alignment of labels and trailing comments, are the author's choice and are kept.
 */
final class Formatter {
    static val INDENT = '    '
    static val BEFORE_STATEMENT = #[';', '{', '}']
    static val NEVER_FIRST_ON_LINE = #[';', ',', '{']
    static val OPENING = #['(', '[']
    static val NO_SPACE_BEFORE = #[';', ',', ':', ')', ']']

    val SourceFile file
    val List<Edit> edits = newArrayList
    var ILeafNode previous
    /** The text of the last token that was not a comment. */
    var previousCode = ';'
    var depth = 0

    private new(SourceFile file) {
        this.file = file
    }

    /** Returns no edits for a file with syntax errors, since its structure is not known. */
    static def List<Edit> edits(SourceFile file) {
        if (file.hasSyntaxErrors) #[] else new Formatter(file).format
    }

    private def List<Edit> format() {
        for (token : Tokens.of(file.model).reject[isSpace]) {
            place(token)
        }
        if (previous !== null) {
            replace(new Range(previous.totalEndOffset, file.text.length), file.lines.delimiter)
        }
        edits
    }

    private def void place(ILeafNode token) {
        val text = token.text
        if (text == '}') {
            depth--
        }
        val gap = new Range(if (previous === null) 0 else previous.totalEndOffset, token.totalOffset)
        replace(gap, if (previous === null) '' else spaceBetween(previous, token, gap))
        if (token.isTerminal('POWERS')) {
            replace(Syntax.range(token), text.replaceAll(', ?', ', '))
        }
        if (text == '{') {
            depth++
        }
        previous = token
        if (!token.isComment) {
            previousCode = text
        }
    }

    /** The first case that applies decides. */
    private def String spaceBetween(ILeafNode left, ILeafNode right, Range gap) {
        val written = gap.in(file.text)
        val breaks = file.lines.lineOf(gap.end) - file.lines.lineOf(gap.start)
        switch left.text {
            case right.isComment && breaks == 0: if (written.empty) ' ' else written
            case BEFORE_STATEMENT.contains(previousCode): spaceBeforeStatement(left.text, right.text, breaks)
            case left.text.startsWith('//'),
            case breaks > 0 && !NEVER_FIRST_ON_LINE.contains(right.text): newLines(1, depth + 1)
            case left.text == ':' && !written.empty: written
            case !left.isComment && areJoined(left, right): ''
            default: ' '
        }
    }

    /** A blank line follows each block. Elsewhere one is kept if the author wrote it, except just inside braces. */
    private def String spaceBeforeStatement(String left, String right, int breaks) {
        switch left {
            case '{': if (right == '}') '' else newLines(1, depth)
            case '}',
            case breaks > 1 && right != '}': newLines(2, depth)
            default: newLines(1, depth)
        }
    }

    /** Tells whether two tokens of one line stand without a space between them. */
    private static def boolean areJoined(ILeafNode left, ILeafNode right) {
        switch right {
            case right.isTerminal('SUPERSCRIPT') || right.isTerminal('POWERS'),
            case OPENING.contains(left.text) || NO_SPACE_BEFORE.contains(right.text),
            case left.bindsTightly || right.bindsTightly,
            case OPENING.contains(right.text) && right.grammarElement.containingRule.name == 'Call': true
            case Signs.isAdditive(left.text): left.isUnary || left.isInArguments
            case Signs.isAdditive(right.text): !right.isUnary && right.isInArguments
            default: false
        }
    }

    private static def boolean isTerminal(ILeafNode token, String name) {
        switch element : token.grammarElement {
            RuleCall: element.rule.name == name
            default: false
        }
    }

    private static def boolean bindsTightly(ILeafNode sign) {
        Signs.isMultiplicative(sign.text) || Signs.POWER.contains(sign.text)
    }

    private static def boolean isUnary(ILeafNode sign) {
        sign.parent.grammarElement.containingRule.name == 'Signed'
    }

    private static def boolean isInArguments(ILeafNode sign) {
        sign.semanticElement.getContainerOfType(Call) !== null
    }

    private def String newLines(int count, int indentation) {
        file.lines.delimiter.repeat(count) + INDENT.repeat(indentation)
    }

    private def void replace(Range gap, String space) {
        if (gap.in(file.text) != space) {
            edits += new Edit(gap, space)
        }
    }
}
