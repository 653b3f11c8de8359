package org.lda.tests.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lda.engine.Internal;
import org.lda.tests.support.Lda;

/** The API is what the manual lists. It holds together, and all else is marked as internal. */
class ApiTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `(org\\.lda[\\w.]*)` \\|([^|]*)\\|");
    private static final Pattern OWN_TYPE = Pattern.compile("org\\.lda\\.[\\w.$]+");

    private static Set<String> documented() throws IOException {
        return ROW.matcher(Files.readString(Lda.ROOT.resolve("docs/api.md")))
                .results()
                .flatMap(row -> Pattern.compile("`(\\w+)`")
                        .matcher(row.group(2))
                        .results()
                        .map(type -> row.group(1) + "." + type.group(1)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean isMarked(AnnotatedElement element) {
        return element.isAnnotationPresent(Internal.class);
    }

    private static boolean isApi(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !isMarked(type)
                && !isMarked(type.getPackage())
                && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
    }

    private static List<Class<?>> unmarked() {
        return Stream.of("org.lda.engine", "org.lda.dsl")
                .flatMap(module ->
                        LayersTest.classes(module).stream().filter(type -> LayersTest.isHandwritten(type, module)))
                // Some internal classes cannot be loaded here, such as those that need Spark.
                .filter(type -> !type.getPackage().isAnnotatedWith(Internal.class))
                .<Class<?>>map(JavaClass::reflect)
                .filter(ApiTest::isApi)
                .toList();
    }

    @Test
    void everyPublicTypeIsInTheManualOrMarkedAsInternal() throws IOException {
        assertEquals(
                documented(),
                unmarked().stream()
                        .filter(type -> type.getEnclosingClass() == null)
                        .map(Class::getName)
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    @Test
    void aMemberThatMentionsAnInternalTypeIsMarkedToo() {
        Set<String> api = unmarked().stream().map(Class::getName).collect(Collectors.toSet());
        assertEquals(
                List.of(),
                unmarked().stream()
                        .flatMap(type -> Stream.concat(
                                Stream.<Executable[]>of(type.getDeclaredMethods(), type.getDeclaredConstructors())
                                        .flatMap(Arrays::stream)
                                        .filter(member -> Modifier.isPublic(member.getModifiers())
                                                && !member.isSynthetic()
                                                && !isMarked(member))
                                        .map(Executable::toGenericString),
                                Arrays.stream(type.getFields())
                                        .filter(field -> !isMarked(field))
                                        .map(Field::toGenericString)))
                        // The member's own name follows that of its type, and is no type.
                        .filter(signature -> OWN_TYPE.matcher(signature)
                                .results()
                                .anyMatch(name -> !api.contains(name.group())
                                        && !api.contains(name.group().replaceFirst("\\.\\w+$", ""))))
                        .toList());
    }

    /** The file has a line for each public member of the 22 types at commit e116664, but for one that took internal types. */
    @Test
    void everyReleasedMemberIsStillThere() throws Exception {
        List<String> lost = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("src/test/resources/api/released.txt"))) {
            String[] typeAndMember = line.split(" ", 2);
            if (members(Class.forName("org.lda.engine." + typeAndMember[0])).noneMatch(typeAndMember[1]::equals)) {
                lost.add(line);
            }
        }
        assertEquals(List.of(), lost);
    }

    /** From Java 21 on, a program can take a record apart with a pattern, which lists all its components. */
    @Test
    void noReleasedRecordHasGainedAComponent() throws Exception {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/api/released.txt"));
        for (String name :
                released.stream().map(line -> line.split(" ", 2)[0]).distinct().toList()) {
            Class<?> type = Class.forName("org.lda.engine." + name);
            for (RecordComponent part : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
                assertTrue(
                        released.stream()
                                .anyMatch(line ->
                                        line.startsWith(name + " ") && line.endsWith(" " + part.getName() + "()")),
                        part.toString());
            }
        }
    }

    private static Stream<String> members(Class<?> type) {
        return Stream.of(
                        Arrays.stream(type.getMethods()).map(ApiTest::signature),
                        Arrays.stream(type.getConstructors()).map(constructor -> "new" + parameters(constructor)),
                        Arrays.stream(type.getFields())
                                .map(field -> field.getType().getTypeName() + " " + field.getName()))
                .flatMap(Function.identity())
                .map(member -> member.replace("org.lda.engine.", "").replaceAll("java\\.(\\w+\\.)+(?=[A-Z])", ""));
    }

    private static String signature(Method method) {
        return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                + method.getReturnType().getTypeName() + " " + method.getName() + parameters(method);
    }

    private static String parameters(Executable member) {
        return Arrays.stream(member.getParameterTypes())
                .map(Class::getTypeName)
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
