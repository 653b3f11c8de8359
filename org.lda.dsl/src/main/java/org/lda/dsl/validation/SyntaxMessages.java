package org.lda.dsl.validation;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.lda.dsl.lda.Model;
import org.lda.dsl.lda.RankingDeclaration;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Range;

/** Turns the parser's complaints into sentences about the user's text. */
public class SyntaxMessages extends SyntaxErrorMessageProvider {
    /** For signs that come with a paste from another program. */
    private static final Map<String, String> ADVICE = Map.of(
            "#",
            "a comment starts with //.",
            "%",
            "a comment starts with //.",
            "\\",
            "lines need no mark to go on, and a Greek letter is written as itself.",
            "'",
            "write derivatives as diff(u, x) in a pde, and leave names unquoted.",
            "\"",
            "names and formulas stand without quotes.");

    private static final String STATEMENTS = "a ring, a ranking, a system, a family, a pde or a command";

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException failure = context.getRecognitionException();
        String message = failure == null || !(failure.input instanceof TokenStream tokens)
                ? unreadable(context.getDefaultMessage())
                : describe(failure, tokens, context);
        if (failure != null && failure.token instanceof CommonToken token && token.getType() != Token.EOF) {
            String[] place = {String.valueOf(token.getStartIndex()), String.valueOf(token.getStopIndex() + 1)};
            return new SyntaxErrorMessage(message, Codes.SYNTAX, place);
        }
        return new SyntaxErrorMessage(message, Codes.SYNTAX);
    }

    /** The token that a message speaks of; the parser may have hung the error on an earlier one. */
    public static Range place(INode error) {
        String[] place = error.getSyntaxErrorMessage().getIssueData();
        return place == null ? Syntax.range(error) : new Range(Integer.parseInt(place[0]), Integer.parseInt(place[1]));
    }

    /** The lexer gives up in two places only. */
    private static String unreadable(String complaint) {
        return complaint.contains("'<EOF>'") && complaint.contains("'*'")
                ? "This comment is never closed with */."
                : "A number needs digits after its 'e'. For a product, write the *.";
    }

    private static String describe(RecognitionException failure, TokenStream tokens, IParserErrorContext context) {
        Token found = failure.token;
        String expected = expectation(failure, context);
        if (found.getType() == Token.EOF) {
            return "The file ends too early" + (expected.isEmpty() ? "." : ": expected " + expected + ".");
        }
        Token previous = previous(tokens, found);
        String unexpected = "Unexpected " + quote(found.getText());
        Optional<String> advice = advice(previous, found, tokens);
        if (advice.isPresent()) {
            return unexpected + ": " + advice.get();
        }
        if (found.getText().equals(",") && isIn(context, RankingDeclaration.class)) {
            return unexpected + ": a ranking has the order of functions first, as in 'position over term, lex'.";
        }
        if (endsOperand(previous.getText()) && startsOperand(found.getText()) && isOpenEnded(expected)) {
            return unexpected + " after " + quote(previous.getText()) + ": " + missingBetween(previous, found, context);
        }
        return unexpected + (expected.isEmpty() ? "." : ": expected " + expected + ".");
    }

    private static Optional<String> advice(Token previous, Token found, TokenStream tokens) {
        String pair = previous.getText() + found.getText();
        String following = found.getTokenIndex() + 1 < tokens.size()
                ? tokens.get(found.getTokenIndex() + 1).getText()
                : "";
        if (pair.equals(":=") || (found.getText() + following).equals(":=")) {
            return Optional.of("an equation is written with =, and a parameter's value as in 'set m = 0;'.");
        }
        if (pair.equals("(*")) {
            return Optional.of("a comment is written /* like this */.");
        }
        if (found.getText().equals("!")) {
            return Optional.of(
                    following.startsWith("=")
                            ? "there are no inequalities; an equation is written with =."
                            : "write factorial("
                                    + (previous.getText().matches("[\\p{L}\\p{N}_]+") ? previous.getText() : "...")
                                    + ").");
        }
        if (found.getText().equals(":")) {
            return Optional.of("a statement ends with ';'.");
        }
        Optional<Token> first = found.getText().matches("==?") ? earlierEquals(tokens, found) : Optional.empty();
        return first.map(sign -> "the equation on line " + sign.getLine() + " already has one. Is a ';' missing?")
                .or(() -> Optional.ofNullable(ADVICE.get(found.getText().substring(0, 1))));
    }

    private static Optional<Token> earlierEquals(TokenStream tokens, Token token) {
        return IntStream.iterate(token.getTokenIndex() - 1, index -> index >= 0, index -> index - 1)
                .mapToObj(tokens::get)
                .filter(earlier -> earlier.getText().matches("==?|[;{}]"))
                .findFirst()
                .filter(earlier -> earlier.getText().startsWith("="));
    }

    private static String missingBetween(Token previous, Token found, IParserErrorContext context) {
        if (previous.getLine() < found.getLine()) {
            return "is a ';' missing at the end of line " + previous.getLine() + "?";
        }
        return isIn(context, RingDeclaration.class) || isIn(context, RankingDeclaration.class)
                ? "a ',' or a ';' is missing."
                : "an operator such as * is missing, or a ';'.";
    }

    private static boolean isOpenEnded(String expected) {
        return Set.of("", "';'", "')'", "']'", "'by'", "'}'").contains(expected);
    }

    private static String expectation(RecognitionException failure, IParserErrorContext context) {
        if (!(failure instanceof MismatchedTokenException mismatch)) {
            return "";
        }
        if (mismatch.expecting == Token.EOF) {
            return STATEMENTS;
        }
        String name = context.getTokenNames()[mismatch.expecting];
        return name.startsWith("'") ? name : "";
    }

    private static boolean isIn(IParserErrorContext context, Class<? extends EObject> type) {
        for (EObject object = context.getCurrentContext();
                object != null && !(object instanceof Model);
                object = object.eContainer()) {
            if (type.isInstance(object)) {
                return true;
            }
        }
        return false;
    }

    /** The visible token before the given one, or that one if it is the first. */
    private static Token previous(TokenStream tokens, Token token) {
        for (int index = token.getTokenIndex() - 1; index >= 0; index--) {
            if (tokens.get(index).getChannel() != Token.HIDDEN_CHANNEL) {
                return tokens.get(index);
            }
        }
        return token;
    }

    private static boolean endsOperand(String text) {
        return text.equals(")") || text.equals("]") || isWord(text);
    }

    private static boolean startsOperand(String text) {
        return text.equals("(") || isWord(text);
    }

    private static boolean isWord(String text) {
        return Character.isLetterOrDigit(text.codePointAt(0))
                || Character.getType(text.codePointBefore(text.length())) == Character.OTHER_NUMBER
                || text.startsWith("_");
    }

    private static String quote(String text) {
        int first = text.codePointAt(0);
        boolean plain = text.length() > 1 || (first > ' ' && first < 0x7F) || Character.isLetter(first);
        if (plain) {
            return "'" + text + "'";
        }
        String code = String.format("U+%04X", first);
        return Character.isISOControl(first) ? "character " + code : "'" + text + "' (" + code + ")";
    }
}
