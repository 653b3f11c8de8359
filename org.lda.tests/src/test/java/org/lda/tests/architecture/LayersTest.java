package org.lda.tests.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.tests.support.Lda;

/** The packages of each module form layers, in the order that the architecture's page lists them. */
class LayersTest {
    private static final Map<String, JavaClasses> IMPORTED = new ConcurrentHashMap<>();
    private static final Pattern ROW = Pattern.compile("\\| (?:\\*\\*([\\w./]+)\\*\\*|(`[^|]+`)) \\|.*");

    @ParameterizedTest
    @ValueSource(strings = {"org.lda.engine", "org.lda.dsl", "org.lda.dsl.ui"})
    void noPackagesImportEachOther(String module) {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return isHandwritten(type, module)
                                ? SliceIdentifier.of(type.getPackageName())
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "the packages of " + module;
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(classes(module));
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.lda.engine", "org.lda.dsl"})
    void aPackageUsesOnlyThoseListedBeforeIt(String module) throws IOException {
        List<String> layers = documentedLayers(module);
        Set<String> violations = new TreeSet<>();
        for (JavaClass type : classes(module)) {
            String own = layer(type, module, layers);
            if (!own.isEmpty() && isHandwritten(type, module)) {
                assertTrue(layers.contains(own), own + " is not in the architecture's table");
                type.getDirectDependenciesFromSelf().stream()
                        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                        .filter(used -> isHandwritten(used, module)
                                && layers.indexOf(layer(used, module, layers)) > layers.indexOf(own))
                        .forEach(used -> violations.add(type.getName() + " uses " + used.getName()));
            }
        }
        assertEquals(Set.of(), violations);
    }

    /** What two subjects share belongs in the foundations or the methods. */
    @ParameterizedTest
    @ValueSource(strings = {"feynman", "schemes", "sequences", "checkpoint.format1"})
    void nothingElseInTheEngineUsesASubjectOrTheReaderOfFormat1(String leaf) {
        String packages = "org.lda.engine." + leaf + "..";
        noClasses()
                .that()
                .resideOutsideOfPackage(packages)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(packages)
                .check(classes("org.lda.engine"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.lda.engine", "org.lda.dsl", "org.lda.dsl.ui"})
    void everyPackageSaysWhatItIsFor(String module) throws IOException {
        Set<String> silent = new TreeSet<>();
        for (JavaClass type : classes(module)) {
            Path info = Lda.ROOT.resolve(
                    module + "/src/main/java/" + type.getPackageName().replace('.', '/') + "/package-info.java");
            if (isHandwritten(type, module)
                    && !(Files.exists(info) && Files.readString(info).contains("/**"))) {
                silent.add(type.getPackageName());
            }
        }
        assertEquals(Set.of(), silent);
    }

    private static List<String> documentedLayers(String module) throws IOException {
        List<String> layers = new ArrayList<>();
        String current = "";
        for (String line : Files.readAllLines(Lda.ROOT.resolve("docs/architecture.md"))) {
            Matcher row = ROW.matcher(line);
            if (row.matches() && row.group(1) != null) {
                current = row.group(1);
            } else if (row.matches() && current.equals(module)) {
                layers.addAll(List.of(row.group(2).replace("`", "").split(", ")));
            }
        }
        return layers;
    }

    /** The closest package around a type that the table lists; empty for the module's root package. */
    private static String layer(JavaClass type, String module, List<String> layers) {
        String own = type.getPackageName().substring(module.length()).replaceFirst("^\\.", "");
        return layers.stream()
                .filter(layer -> (own + ".").startsWith(layer + "."))
                .max(Comparator.comparingInt(String::length))
                .orElse(own);
    }

    static boolean isHandwritten(JavaClass type, String module) {
        String file =
                module + "/src/main/java/" + type.getName().replace('.', '/').replaceFirst("\\$.*", "");
        return Files.exists(Lda.ROOT.resolve(file + ".java")) || Files.exists(Lda.ROOT.resolve(file + ".xtend"));
    }

    static JavaClasses classes(String module) {
        return IMPORTED.computeIfAbsent(
                module, key -> new ClassFileImporter().importPath(Lda.ROOT.resolve(key + "/target/classes")));
    }
}
