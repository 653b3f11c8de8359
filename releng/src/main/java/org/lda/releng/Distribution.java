package org.lda.releng;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Prepares what the archives hold, in the folder of the module that packs them: notices, workbenches and the update site. */
public final class Distribution {
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final Path TOOLS = TARGET.resolve("p2-tools");
    private static final Path LICENSES = TARGET.resolve("licenses");

    private Distribution() {}

    /** Arguments: the plug-in, its version, and a file with the platform's class path. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path plugin = Path.of(arguments[0]);
        Notices.collect(plugin, Path.of("licenses"), LICENSES);
        List<Path> portable = Workbench.classPath(Path.of(arguments[2])).stream()
                .filter(jar -> !jar.getFileName().toString().matches("org\\.eclipse\\.swt\\.(gtk|win32|cocoa)\\..*"))
                .toList();
        try (Stream<Path> natives = Files.list(TARGET.resolve("natives"))) {
            for (Path swt : natives.toList()) {
                Workbench.assemble(
                        TARGET.resolve("workbenches")
                                .resolve(swt.getFileName().toString().replace(".jar", "")),
                        Stream.concat(portable.stream(), Stream.of(swt, plugin)).toList());
            }
        }
        Workbench.assemble(TOOLS, Workbench.classPath(TARGET.resolve("p2.classpath")));
        publish(plugin, arguments[1]);
    }

    private static void publish(Path plugin, String version) throws IOException, InterruptedException {
        Path source = Folders.renew(TARGET.resolve("p2-source"));
        Files.copy(plugin, Files.createDirectory(source.resolve("plugins")).resolve(plugin.getFileName()));
        try (FileSystem feature = FileSystems.newFileSystem(
                Files.createDirectory(source.resolve("features")).resolve("org.lda.feature.jar"),
                Map.of("create", "true"))) {
            Files.writeString(
                    feature.getPath("feature.xml"),
                    Files.readString(Path.of("feature.xml")).replace("${version}", version));
            Folders.copy(LICENSES, feature.getPath("licenses"));
        }
        Files.writeString(
                source.resolve("category.xml"),
                Files.readString(Path.of("category.xml")).replace("${version}", version));
        // p2 escapes the spaces in a location itself.
        String site = "file:" + Folders.renew(TARGET.resolve("site"));
        // Without these names and the qualifier, the site would hold the build's paths.
        p2(
                "FeaturesAndBundlesPublisher",
                "-source",
                source.toString(),
                "-metadataRepository",
                site,
                "-artifactRepository",
                site,
                "-metadataRepositoryName",
                "LDA",
                "-artifactRepositoryName",
                "LDA",
                "-publishArtifacts");
        p2(
                "CategoryPublisher",
                "-metadataRepository",
                site,
                "-categoryQualifier",
                "org.lda",
                "-categoryDefinition",
                "file:" + source.resolve("category.xml"));
    }

    private static void p2(String publisher, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                TOOLS.resolve("plugins/org.eclipse.equinox.launcher.jar").toString(),
                "-nosplash",
                "-consoleLog",
                "-application",
                "org.eclipse.equinox.p2.publisher." + publisher,
                "-compress"));
        command.addAll(List.of(arguments));
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IOException(publisher + " failed.");
        }
    }
}
