package org.lda.dsl.run;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;

/** The version of LDA, which Maven copies from the root POM into a resource. */
public final class Version {
    private Version() {}

    /** Such as "1.0.0", or "unknown" if the classes were compiled without Maven. */
    public static String number() {
        URL resource = Version.class.getResource("version.txt");
        try {
            return resource == null
                    ? "unknown"
                    : Resources.toString(resource, StandardCharsets.UTF_8).strip();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
