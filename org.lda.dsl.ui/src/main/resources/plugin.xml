<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The file type, in the Generic Editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.lda.dsl.ui.lda" name="LDA" base-type="org.eclipse.core.runtime.text"
        file-extensions="lda" default-charset="UTF-8" describer="org.lda.dsl.ui.document.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.lda.dsl.ui.lda" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.lda.dsl.ui.tester" namespace="org.lda.dsl.ui" properties="isLda"
        type="org.eclipse.ui.IEditorInput" class="org.lda.dsl.ui.document.LdaInputTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.lda.dsl.ui.editorIsActive">
      <with variable="activeEditorInput">
        <instanceof value="org.eclipse.ui.IEditorInput"/>
        <test property="org.lda.dsl.ui.isLda" forcePluginActivation="true"/>
      </with>
    </definition>
  </extension>

  <!-- Editing -->
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.lda.dsl.ui.lda" icon="icons/lda.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.lda.dsl.ui.lda" class="org.lda.dsl.ui.colouring.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.lda.dsl.ui.lda" class="org.lda.dsl.ui.workbench.EditorSetup"/>
    <reconciler contentType="org.lda.dsl.ui.lda" class="org.lda.dsl.ui.markers.LiveProblems"/>
    <reconciler contentType="org.lda.dsl.ui.lda" class="org.lda.dsl.ui.inline.InlineResults"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.lda.dsl.ui.lda" class="org.lda.dsl.ui.navigation.OccurrenceMarks"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.lda.dsl.ui.lda" class="org.lda.dsl.ui.folding.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.lda.dsl.ui.lda" class="org.lda.dsl.ui.assist.AssistProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.lda.dsl.ui.lda" class="org.lda.dsl.ui.fixes.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.lda.dsl.ui.lda" class="org.lda.dsl.ui.navigation.Hover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.lda.dsl.ui.lda" class="org.lda.dsl.ui.navigation.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.lda.dsl.ui.declarations" name="LDA declarations"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.lda.dsl.ui.navigation.DeclarationLinks"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
        class="org.lda.dsl.ui.outline.OutlineAdapter">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="org.lda.dsl.ui.problem" name="LDA Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>

  <!-- Inline results -->
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.lda.dsl.ui.leading"/>
    <type name="org.lda.dsl.ui.master"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.lda.dsl.ui.leading" label="LDA Leading Terms" presentationLayer="3"
        colorPreferenceKey="lda.leading.colour" colorPreferenceValue="255,226,179"
        highlightPreferenceKey="lda.leading.highlight" highlightPreferenceValue="true"
        textPreferenceKey="lda.leading.text" textPreferenceValue="false"
        overviewRulerPreferenceKey="lda.leading.overview" overviewRulerPreferenceValue="false"
        verticalRulerPreferenceKey="lda.leading.ruler" verticalRulerPreferenceValue="false"/>
    <specification annotationType="org.lda.dsl.ui.master" label="LDA Masters" presentationLayer="2"
        colorPreferenceKey="lda.master.colour" colorPreferenceValue="190,219,255"
        highlightPreferenceKey="lda.master.highlight" highlightPreferenceValue="true"
        textPreferenceKey="lda.master.text" textPreferenceValue="false"
        overviewRulerPreferenceKey="lda.master.overview" overviewRulerPreferenceValue="false"
        verticalRulerPreferenceKey="lda.master.ruler" verticalRulerPreferenceValue="false"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.lda.dsl.ui.views" name="LDA"/>
    <view id="org.lda.dsl.ui.results" name="LDA Results" category="org.lda.dsl.ui.views" icon="icons/lda.png"
        class="org.lda.dsl.ui.results.ResultsView"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.lda.dsl.ui.editing" name="Editing LDA" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.lda.dsl.ui.commands" name="LDA"/>
    <command id="org.lda.dsl.ui.run" name="Run LDA File" categoryId="org.lda.dsl.ui.commands"/>
    <command id="org.lda.dsl.ui.runAtCaret" name="Run LDA Command at Cursor" categoryId="org.lda.dsl.ui.commands"/>
    <command id="org.lda.dsl.ui.rename" name="Rename" categoryId="org.lda.dsl.ui.commands"/>
    <command id="org.lda.dsl.ui.format" name="Format" categoryId="org.lda.dsl.ui.commands"/>
    <command id="org.lda.dsl.ui.toggleComment" name="Toggle Comment" categoryId="org.lda.dsl.ui.commands"/>
    <command id="org.lda.dsl.ui.copyText" name="Copy as Text" categoryId="org.lda.dsl.ui.commands"/>
    <command id="org.lda.dsl.ui.copyLatex" name="Copy as LaTeX" categoryId="org.lda.dsl.ui.commands"/>
    <command id="org.lda.dsl.ui.saveText" name="Save as Text…" categoryId="org.lda.dsl.ui.commands"/>
    <command id="org.lda.dsl.ui.savePicture" name="Save Picture…" categoryId="org.lda.dsl.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.lda.dsl.ui.run" icon="icons/run.png"/>
    <image commandId="org.lda.dsl.ui.runAtCaret" icon="icons/run-command.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.lda.dsl.ui.run" class="org.lda.dsl.ui.run.RunHandler$WholeFile">
      <activeWhen><reference definitionId="org.lda.dsl.ui.editorIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.lda.dsl.ui.runAtCaret" class="org.lda.dsl.ui.run.RunHandler$AtCaret">
      <activeWhen><reference definitionId="org.lda.dsl.ui.editorIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.lda.dsl.ui.rename" class="org.lda.dsl.ui.navigation.RenameHandler">
      <activeWhen><reference definitionId="org.lda.dsl.ui.editorIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.lda.dsl.ui.format" class="org.lda.dsl.ui.formatting.FormatHandler">
      <activeWhen><reference definitionId="org.lda.dsl.ui.editorIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.lda.dsl.ui.toggleComment" class="org.lda.dsl.ui.formatting.ToggleCommentHandler">
      <activeWhen><reference definitionId="org.lda.dsl.ui.editorIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.lda.dsl.ui.copyText" class="org.lda.dsl.ui.results.ExportHandler$CopyText"/>
    <handler commandId="org.lda.dsl.ui.copyLatex" class="org.lda.dsl.ui.results.ExportHandler$CopyLatex"/>
    <handler commandId="org.lda.dsl.ui.saveText" class="org.lda.dsl.ui.results.ExportHandler$SaveText"/>
    <handler commandId="org.lda.dsl.ui.savePicture" class="org.lda.dsl.ui.results.ExportHandler$SavePicture"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.lda.dsl.ui.run" sequence="M1+M2+CR" contextId="org.lda.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lda.dsl.ui.run" sequence="M1+F11" contextId="org.lda.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lda.dsl.ui.runAtCaret" sequence="M1+CR" contextId="org.lda.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lda.dsl.ui.rename" sequence="M2+M3+R" contextId="org.lda.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lda.dsl.ui.format" sequence="M1+M2+F" contextId="org.lda.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lda.dsl.ui.toggleComment" sequence="M1+/" contextId="org.lda.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lda.dsl.ui.toggleComment" sequence="M1+7" contextId="org.lda.dsl.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.lda.dsl.ui.toolbar" label="LDA">
        <command commandId="org.lda.dsl.ui.run"/>
        <command commandId="org.lda.dsl.ui.runAtCaret"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.lda.dsl.ui.menu" label="LDA">
        <visibleWhen><reference definitionId="org.lda.dsl.ui.editorIsActive"/></visibleWhen>
        <command commandId="org.lda.dsl.ui.run"/>
        <command commandId="org.lda.dsl.ui.runAtCaret"/>
        <command commandId="org.lda.dsl.ui.rename"/>
        <command commandId="org.lda.dsl.ui.format"/>
        <command commandId="org.lda.dsl.ui.toggleComment"/>
        <command commandId="org.eclipse.ui.file.export" label="Export…">
          <parameter name="exportWizardId" value="org.lda.dsl.ui.export"/>
        </command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?before=group.undo">
      <command commandId="org.lda.dsl.ui.run">
        <visibleWhen><reference definitionId="org.lda.dsl.ui.editorIsActive"/></visibleWhen>
      </command>
      <command commandId="org.lda.dsl.ui.runAtCaret">
        <visibleWhen><reference definitionId="org.lda.dsl.ui.editorIsActive"/></visibleWhen>
      </command>
      <command commandId="org.lda.dsl.ui.rename">
        <visibleWhen><reference definitionId="org.lda.dsl.ui.editorIsActive"/></visibleWhen>
      </command>
      <command commandId="org.lda.dsl.ui.format">
        <visibleWhen><reference definitionId="org.lda.dsl.ui.editorIsActive"/></visibleWhen>
      </command>
      <command commandId="org.lda.dsl.ui.toggleComment">
        <visibleWhen><reference definitionId="org.lda.dsl.ui.editorIsActive"/></visibleWhen>
      </command>
      <separator name="org.lda.dsl.ui.end" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.lda.dsl.ui.results">
      <command commandId="org.lda.dsl.ui.copyText"/>
      <separator name="copyLatex" visible="true"/>
      <command commandId="org.lda.dsl.ui.copyLatex"/>
      <separator name="saveText" visible="true"/>
      <command commandId="org.lda.dsl.ui.saveText"/>
      <separator name="savePicture" visible="true"/>
      <command commandId="org.lda.dsl.ui.savePicture"/>
    </menuContribution>
  </extension>

  <!-- The workbench -->
  <extension point="org.eclipse.ui.startup">
    <startup class="org.lda.dsl.ui.workbench.Startup"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.lda.dsl.ui.wizards" name="LDA"/>
    <wizard id="org.lda.dsl.ui.newFile" name="LDA File" category="org.lda.dsl.ui.wizards" icon="icons/lda.png"
        class="org.lda.dsl.ui.wizard.NewFileWizard">
      <description>Creates a file of difference equations, from a skeleton or an example.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.lda.dsl.ui.exports" name="LDA"/>
    <wizard id="org.lda.dsl.ui.export" name="Systems and Results" category="org.lda.dsl.ui.exports" icon="icons/lda.png"
        class="org.lda.dsl.ui.export.ExportWizard">
      <description>Writes the open file for LaTeX, Maple, Mathematica, Singular, FORM or SymPy.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.lda.dsl.ui.preferences" name="LDA" class="org.lda.dsl.ui.preferences.LdaPreferencePage"/>
  </extension>
  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.lda.dsl.ui.preferences.Preferences"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.lda.dsl.ui.perspective" name="LDA" icon="icons/lda.png"
        class="org.lda.dsl.ui.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.core.runtime.products" id="org.lda.dsl.ui.workbench">
    <product name="LDA" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="LDA"/>
      <property name="aboutText"
          value="LDA ${project.version}&#10;&#10;Gröbner bases of difference equations, for Feynman integrals, difference schemes and sequences."/>
      <property name="aboutImage" value="icons/lda@2x.png"/>
      <property name="windowImages" value="icons/lda.png,icons/lda@2x.png"/>
      <property name="preferenceCustomization" value="customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>
