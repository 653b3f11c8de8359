package org.lda.dsl.ui.preferences;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.lda.dsl.cluster.ClusterException;
import org.lda.dsl.cluster.MasterUrl;

/** Window > Preferences > LDA. */
public final class LdaPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public LdaPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Preferences.store());
        setDescription("The limits apply from the next run on.");
    }

    @Override
    protected void createFieldEditors() {
        addNumber(Preferences.SECONDS, "&Time limit of a run, in seconds (0 for none):", 0, 100_000_000);
        addNumber(Preferences.MEGABYTES, "&Memory of the engine, in MB:", 64, 100_000_000);
        addNumber(Preferences.THREADS, "T&hreads of the engine:", 1, 4096);
        addField(new ClusterField(getFieldEditorParent()));
        addField(
                new BooleanFieldEditor(Preferences.STORE, "&Keep costly results in the store", getFieldEditorParent()));
        addField(new BooleanFieldEditor(Preferences.LEADING_TERMS, "Mark &leading terms", getFieldEditorParent()));
        addField(new BooleanFieldEditor(Preferences.MASTERS, "Highlight ma&sters", getFieldEditorParent()));
        addField(new BooleanFieldEditor(Preferences.RESULTS, "Show &results in the text", getFieldEditorParent()));
    }

    private void addNumber(String key, String label, int least, int greatest) {
        IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent());
        field.setValidRange(least, greatest);
        addField(field);
    }

    private static final class ClusterField extends StringFieldEditor {
        ClusterField(Composite parent) {
            super(Preferences.CLUSTER, "Spark &cluster, such as spark://host:7077:", parent);
        }

        @Override
        protected boolean doCheckState() {
            try {
                return getStringValue().isBlank()
                        || !new MasterUrl(getStringValue().strip()).text().isEmpty();
            } catch (ClusterException malformed) {
                setErrorMessage(malformed.getMessage());
                return false;
            }
        }
    }
}
