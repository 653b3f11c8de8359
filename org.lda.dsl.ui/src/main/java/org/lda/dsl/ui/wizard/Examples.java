package org.lda.dsl.ui.wizard;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import org.lda.dsl.ui.LdaPlugin;

/** The example files, which the build copies into the plug-in. */
public final class Examples {
    private static final String FOLDER = "examples/";

    private Examples() {}

    public static List<String> names() {
        return Collections.list(LdaPlugin.get().getBundle().getEntryPaths(FOLDER)).stream()
                .map(path -> path.substring(FOLDER.length()))
                .sorted()
                .toList();
    }

    public static InputStream open(String name) {
        try {
            return LdaPlugin.get().getBundle().getEntry(FOLDER + name).openStream();
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
