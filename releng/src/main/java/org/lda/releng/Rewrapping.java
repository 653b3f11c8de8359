package org.lda.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;

/** A bundle that Eclipse needs, made from jars that Maven Central has without usable OSGi headers. */
record Rewrapping(String id, String version, String jarNames, String exportedFolder, String imports) {
    static final List<Rewrapping> ALL = List.of(
            new Rewrapping(
                    "org.apache.batik.css",
                    "1.17.0",
                    "(batik-(css|util|constants|i18n)|xmlgraphics-commons)-.*",
                    "org/apache/batik/",
                    "org.w3c.css.sac,org.w3c.css.sac.helpers,org.w3c.dom.svg"),
            new Rewrapping("org.w3c.css.sac", "1.3.0", "xml-apis-ext-.*", "org/w3c/", ""),
            new Rewrapping("org.apache.commons.jxpath", "1.3.0", "commons-jxpath-.*", "org/apache/", ""));

    boolean takes(Path jar) {
        return jar.getFileName().toString().matches(jarNames);
    }

    Path write(List<Path> parts, Path folder) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        for (Path part : parts) {
            try (JarFile jar = new JarFile(part.toFile())) {
                for (JarEntry entry : Collections.list(jar.entries())) {
                    entries.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
                }
            }
        }
        entries.remove(JarFile.MANIFEST_NAME);
        Path bundle = folder.resolve(id + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(bundle), manifest(entries))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return bundle;
    }

    private Manifest manifest(Map<String, byte[]> entries) {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", id);
        headers.putValue("Bundle-Version", version);
        headers.putValue(
                "Export-Package",
                entries.keySet().stream()
                        .filter(name -> name.startsWith(exportedFolder) && name.endsWith(".class"))
                        .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.') + ";version=" + version)
                        .distinct()
                        .collect(Collectors.joining(",")));
        if (!imports.isEmpty()) {
            headers.putValue("Import-Package", imports);
        }
        return manifest;
    }
}
