package org.lda.dsl.export

import org.eclipse.emf.ecore.resource.Resource
import org.eclipse.xtext.generator.AbstractGenerator
import org.eclipse.xtext.generator.IFileSystemAccess2
import org.eclipse.xtext.generator.IGeneratorContext

/** A generator of one file for another program. */
package abstract class ScriptGenerator extends AbstractGenerator {
    override void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
        files.generateFile(resource.URI.trimFileExtension.lastSegment, script(context as ExportContext))
    }

    protected abstract def CharSequence script(ExportContext context)
}
