package org.lda.dsl.export

import org.lda.dsl.sequences.FirstTermsQuery
import org.lda.dsl.answers.Unanswerable
import org.lda.dsl.expressions.Problems
import org.lda.dsl.lda.FamilyDeclaration
import org.lda.dsl.lda.SystemDeclaration
import org.lda.dsl.systems.LoweredSystem
import org.lda.dsl.systems.Systems
import org.lda.dsl.text.Codes

/**
 * Singular computes the bases itself, so it gets the systems alone. A family is the system of its identities. Its basis
 * is seldom within reach, so it is left out where it would hold up the file's systems.
 */
package final class SingularGenerator extends ScriptGenerator {
    override protected CharSequence script(ExportContext context) {
        val all = context.statements(SystemDeclaration)
        if (all.empty) {
            throw new Unanswerable(Codes.UNSUPPORTED, 'This file has no system or family to write for Singular.')
        }
        val hasSystems = !all.reject(FamilyDeclaration).empty
        '''
            «SingularScript.start»
            «FOR system : all»
                «IF !(system instanceof FamilyDeclaration) && !context.file.program.system(system).get.isWhole»
                    // system «system.name» is left out, since its coefficients are no rational functions.
                «ELSEIF !(system instanceof FamilyDeclaration)»
                    «IF context.file.program.query(system).orElse(null) instanceof FirstTermsQuery»
                        // The initial values of system «system.name» are left out.
                    «ENDIF»
                    «context.at(system)[SingularScript.of(system.name, context.file.program.system(system).get)]»
                «ELSEIF hasSystems»

                    // family «system.name» is left out. A system that extends it has its identities.
                «ELSE»

                    // family «system.name» is written as its identities at generic powers, without sectors, symmetries or reductions.
                    «context.at(system)[SingularScript.of(system.name, system.identities)]»
                «ENDIF»
            «ENDFOR»
        '''
    }

    private def LoweredSystem identities(SystemDeclaration family) {
        val problems = new Problems
        new Systems(problems).get(family).orElseThrow [
            new Unanswerable(Codes.UNSUPPORTED, problems.toList.join(' ')[message])
        ]
    }

    override protected String comment(String text) {
        '// ' + text
    }

    override protected String warning(String message) {
        'print("// ' + message + '");'
    }
}
