package org.lda.dsl.run;

import java.nio.file.Path;
import java.util.Objects;
import org.lda.dsl.text.UserFolder;

/** Where and how much LDA stores, unless a run says otherwise. The variable {@code LDA_STORE} names a folder, or is {@code off}. */
public final class StoreDefaults {
    public static final int CHECKPOINT_SECONDS = 10;
    public static final int LIMIT_MEGABYTES = 10 * 1024;
    private static final String SETTING = Objects.requireNonNullElse(System.getenv("LDA_STORE"), "");
    private static final String OFF = "off";

    private StoreDefaults() {}

    public static Path folder() {
        return SETTING.isEmpty() || !keepsResults() ? UserFolder.resolve("checkpoints") : Path.of(SETTING);
    }

    public static boolean keepsResults() {
        return !SETTING.equals(OFF);
    }
}
