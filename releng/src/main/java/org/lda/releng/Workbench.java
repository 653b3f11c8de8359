package org.lda.releng;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Lays Maven's jars out as an Eclipse that {@code java -jar plugins/org.eclipse.equinox.launcher.jar} starts. */
public final class Workbench {
    private static final int DEFAULT_LEVEL = 4;
    private static final Map<String, Integer> STARTED_AT = Map.of(
            "org.eclipse.osgi", -1,
            "org.eclipse.equinox.simpleconfigurator", 1,
            "org.eclipse.equinox.common", 2,
            "org.eclipse.equinox.event", 2,
            "org.apache.felix.scr", 2,
            "org.eclipse.core.runtime", DEFAULT_LEVEL);

    private static final String CONFIGURATION = """
            osgi.framework=file:plugins/org.eclipse.osgi.jar
            osgi.bundles=reference:file:org.eclipse.equinox.simpleconfigurator.jar@1:start
            osgi.bundles.defaultStartLevel=%d
            org.eclipse.equinox.simpleconfigurator.configUrl=file:org.eclipse.equinox.simpleconfigurator/bundles.info
            """.formatted(DEFAULT_LEVEL);

    private final Path plugins;
    private final List<String> bundleLines = new ArrayList<>(List.of("#encoding=UTF-8", "#version=1"));

    private Workbench(Path plugins) {
        this.plugins = plugins;
    }

    /** Arguments: the folder to make anew, a file with the platform's class path, and further bundles. */
    public static void main(String[] arguments) throws IOException {
        assemble(
                Path.of(arguments[0]),
                Stream.concat(
                                classPath(Path.of(arguments[1])).stream(),
                                Arrays.stream(arguments).skip(2).map(Path::of))
                        .toList());
    }

    static List<Path> classPath(Path file) throws IOException {
        return Arrays.stream(Files.readString(file).strip().split(File.pathSeparator, -1))
                .map(Path::of)
                .toList();
    }

    static void assemble(Path home, List<Path> bundles) throws IOException {
        List<Path> jars = new ArrayList<>(bundles);
        Folders.renew(home);
        Workbench workbench = new Workbench(Files.createDirectories(home.resolve("plugins")));
        for (Rewrapping rewrapping : Rewrapping.ALL) {
            List<Path> parts = jars.stream().filter(rewrapping::takes).toList();
            jars.removeAll(parts);
            if (!parts.isEmpty()) {
                jars.add(rewrapping.write(parts, workbench.plugins));
            }
        }
        for (Path jar : jars) {
            workbench.install(jar);
        }
        Path configurator =
                Files.createDirectories(home.resolve("configuration/org.eclipse.equinox.simpleconfigurator"));
        Files.write(configurator.resolve("bundles.info"), workbench.bundleLines);
        boolean hasLda = Files.exists(workbench.plugins.resolve("org.lda.dsl.ui.jar"));
        Files.writeString(
                home.resolve("configuration/config.ini"),
                CONFIGURATION + (hasLda ? "eclipse.product=org.lda.dsl.ui.workbench\n" : ""));
    }

    private void install(Path jar) throws IOException {
        Attributes headers;
        try (JarFile file = new JarFile(jar.toFile())) {
            headers = file.getManifest().getMainAttributes();
        }
        String name = headers.getValue("Bundle-SymbolicName");
        // The OSGi annotations and namespaces are for compilers, and refuse to resolve.
        if (name == null || name.matches("osgi\\.annotation|org\\.osgi\\.namespace\\..*")) {
            return;
        }
        String id = name.replaceFirst(";.*", "").strip();
        Files.copy(jar, plugins.resolve(id + ".jar"));
        bundleLines.add("%s,%s,plugins/%s.jar,%d,%b"
                .formatted(
                        id,
                        headers.getValue("Bundle-Version"),
                        id,
                        STARTED_AT.getOrDefault(id, DEFAULT_LEVEL),
                        STARTED_AT.containsKey(id)));
    }
}
