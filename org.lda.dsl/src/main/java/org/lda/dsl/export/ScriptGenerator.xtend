package org.lda.dsl.export

import java.util.List
import org.eclipse.emf.ecore.resource.Resource
import org.eclipse.xtext.generator.AbstractGenerator
import org.eclipse.xtext.generator.IFileSystemAccess2
import org.eclipse.xtext.generator.IGeneratorContext

/** A generator of one file for another program. */
package abstract class ScriptGenerator extends AbstractGenerator {
    static val INCOMPLETE = 'This export of LDA is INCOMPLETE. Its first lines say what is left out.'

    override void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext given) {
        val context = given as ExportContext
        val script = script(context)
        files.generateFile(resource.URI.trimFileExtension.lastSegment,
            if (context.omissions.empty) script else context.omissions.preamble(INCOMPLETE) + script)
    }

    /** Nobody opens a script of many megabytes, so it also warns whoever runs it. */
    private def String preamble(List<String> omissions, String message) '''
        «comment('INCOMPLETE')»
        «FOR omission : omissions»
            «comment(omission)»
        «ENDFOR»
        «warning(message)»
    '''

    protected abstract def CharSequence script(ExportContext context)

    /** A line that the program ignores. */
    protected abstract def String comment(String text)

    /** A statement that shows a message of plain words to whoever runs the script. */
    protected abstract def String warning(String message)
}
