package org.lda.dsl.ui.preferences;

import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.jface.preference.IPreferenceStore;
import org.lda.dsl.ide.worker.Worker;
import org.lda.dsl.ui.LdaPlugin;

/** The keys and their defaults. Workspaces store the keys, so they never change. */
public final class Preferences extends AbstractPreferenceInitializer {
    public static final String SECONDS = "timeLimitSeconds";
    public static final String MEGABYTES = "memoryMegabytes";
    public static final String THREADS = "threads";
    public static final String CLUSTER = "cluster";
    public static final String STORE = "useStore";
    public static final String LEADING_TERMS = "showLeadingTerms";
    public static final String MASTERS = "showMasters";
    public static final String RESULTS = "showResults";

    public static IPreferenceStore store() {
        return LdaPlugin.get().getPreferenceStore();
    }

    public static Worker.Limits limits() {
        return new Worker.Limits(
                store().getInt(SECONDS),
                store().getInt(MEGABYTES),
                store().getInt(THREADS),
                store().getString(CLUSTER).strip(),
                store().getBoolean(STORE));
    }

    @Override
    public void initializeDefaultPreferences() {
        store().setDefault(SECONDS, Worker.Limits.DEFAULT.seconds());
        store().setDefault(MEGABYTES, Worker.Limits.DEFAULT.megabytes());
        store().setDefault(THREADS, Worker.Limits.DEFAULT.threads());
        store().setDefault(STORE, true);
        store().setDefault(LEADING_TERMS, true);
        store().setDefault(MASTERS, true);
        store().setDefault(RESULTS, true);
    }
}
