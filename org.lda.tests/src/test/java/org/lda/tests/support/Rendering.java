package org.lda.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The forms in which a table of integrals leaves LDA. Each finds the right sides of a file's only result in its output,
 * and respells them for {@link Fingerprint} by replacing signs. So it uses neither LDA's printer nor its reader.
 */
public enum Rendering {
    TEXT {
        @Override
        Stream<String> rightSides(Cli run) {
            return run.out()
                    .lines()
                    .filter(line -> line.matches(" {4}[^ /].* = .*"))
                    .map(line -> after(" = ", line));
        }
    },
    JSON {
        @Override
        Stream<String> rightSides(Cli run) {
            return run.value(0).getAsJsonArray().asList().stream().map(JsonElement::getAsString);
        }
    },
    LATEX {
        @Override
        Stream<String> rightSides(Cli run) {
            return Arrays.stream(after("(line ", run.out())
                            .replace("\\end{document}", "")
                            .split("\\\\formula\\{"))
                    .skip(1)
                    .filter(row -> !row.startsWith("\\quad"))
                    .map(row -> after(
                                    "=",
                                    row.replaceAll("\\\\allowbreak|\\s", "").replaceFirst("}$", ""))
                            .replace("\\,", "*")
                            .replace("\\frac", "")
                            .replace("}{", ")/(")
                            .replaceAll("[{\\[]", "(")
                            .replaceAll("[}\\]]", ")"));
        }
    },
    MAPLE {
        @Override
        Stream<String> rightSides(Cli run) {
            return elements(after("result1 := [", run.out())).map(rule -> after(" = ", rule));
        }
    },
    MATHEMATICA {
        @Override
        Stream<String> rightSides(Cli run) {
            return elements(after("result1 = {", run.out()))
                    .map(rule -> after(" -> ", rule).replace('[', '(').replace(']', ')'));
        }
    },
    FORM {
        @Override
        Stream<String> rightSides(Cli run) {
            return Arrays.stream(after("#procedure", run.out()).split(";"))
                    .filter(statement -> statement.contains(" = "))
                    .map(statement -> joined(after(" = ", statement), "rat", ")/("));
        }
    },
    SYMPY {
        @Override
        Stream<String> rightSides(Cli run) {
            return elements(after("result1 = [", run.out()))
                    .map(pair -> pair.strip().replace("_formula(\"\"\"(", "").replace(")\"\"\")", ""))
                    .map(pair -> elements(pair.substring(1)).toList().get(1))
                    .map(value -> Pattern.compile("0x(\\w+)")
                            .matcher(value.replace("**", "^").replace("sympy.Integer", ""))
                            .replaceAll(number -> new BigInteger(number.group(1), 16).toString()))
                    .map(value -> joined(joined(value, "sympy.Add", ")+("), "sympy.Mul", ")*("));
        }
    };

    abstract Stream<String> rightSides(Cli run);

    public List<String> rows(Path file, Object... options) {
        boolean isExport = this != TEXT && this != JSON;
        Cli run = Cli.call(Stream.concat(
                        Stream.of(isExport ? "compile" : "run", file, isExport ? "--to" : "--format", name()),
                        Arrays.stream(options))
                .toArray());
        assertEquals(0, run.status(), run.err());
        return rightSides(run).toList();
    }

    private static String after(String mark, String text) {
        assertTrue(text.contains(mark), mark);
        return text.substring(text.indexOf(mark) + mark.length());
    }

    /** Of a list whose opening bracket has been passed. */
    private static Stream<String> elements(String text) {
        List<String> elements = new ArrayList<>();
        for (int at = 0, start = 0, depth = 0; depth >= 0; at++) {
            depth += "([{".indexOf(text.charAt(at)) >= 0 ? 1 : ")]}".indexOf(text.charAt(at)) >= 0 ? -1 : 0;
            if (depth < 0 || (depth == 0 && text.charAt(at) == ',')) {
                elements.add(text.substring(start, at));
                start = at + 1;
            }
        }
        return elements.stream().filter(element -> !element.isBlank());
    }

    /** With a sign between the arguments of a function, in the place of its calls. */
    private static String joined(String text, String function, String sign) {
        StringBuilder plain = new StringBuilder();
        Deque<Boolean> isCall = new ArrayDeque<>();
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (text.startsWith(function + "(", at)) {
                isCall.push(true);
                plain.append("((");
                at += function.length();
            } else if (next == '(') {
                isCall.push(false);
                plain.append(next);
            } else if (next == ')') {
                plain.append(isCall.pop() ? "))" : ")");
            } else {
                plain.append(next == ',' && isCall.element() ? sign : next);
            }
        }
        return plain.toString();
    }
}
