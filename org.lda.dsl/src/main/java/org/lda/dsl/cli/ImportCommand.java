package org.lda.dsl.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.kira.KiraImport;
import org.lda.dsl.run.Input;
import org.lda.dsl.text.Decoding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Turns a Kira folder, with its job, into a .lda file.")
final class ImportCommand implements Callable<Integer> {
    private final PrintWriter out;
    private final PrintWriter err;

    @Parameters(
            paramLabel = "FOLDER",
            description =
                    "The folder of integralfamilies.yaml and kinematics.yaml, the one above it, or a job's file there.")
    private Path folder = Path.of("");

    @Option(names = "-o", paramLabel = "PATH", description = "Where to write; standard output by default.")
    private @Nullable Path output;

    ImportCommand(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() {
        KiraFolder project = KiraFolder.at(folder);
        List<Path> paths = Stream.concat(
                        Stream.of(KiraImport.KINEMATICS, KiraImport.FAMILIES).map(project.config()::resolve),
                        project.jobs().stream().limit(1))
                .toList();
        List<String> texts = new ArrayList<>();
        for (Path path : paths) {
            try {
                texts.add(Input.decode(path).text());
            } catch (Decoding.UndecodableException unreadable) {
                err.println(Input.format(path, unreadable.diagnostic()));
                return ExitStatus.ofInput(List.of(unreadable.diagnostic()));
            }
        }
        Optional<KiraImport.Job> job = project.jobs().stream()
                .findFirst()
                .map(file -> KiraFolder.job(file, texts.get(2), Optional.ofNullable(output)));
        ProgressLine progress = new ProgressLine(err);
        KiraImport imported =
                progress.during("importing", () -> KiraImport.of(texts.get(0), texts.get(1), job, progress));
        Output destination = new Output(output, out, err);
        if (destination.wouldOverwrite(
                Stream.concat(paths.stream(), job.stream().flatMap(source -> source.files().paths().stream()))
                        .toList())) {
            return ExitStatus.USAGE;
        }
        project.jobs().stream()
                .skip(1)
                .forEach(other -> err.println(other + ": warning: This job is ignored, in favour of " + paths.get(2)
                        + ". To take it, name it in the place of the folder."));
        imported.remarks()
                .forEach(remark -> err.println(Input.format(
                        paths.stream()
                                .filter(path -> path.endsWith(remark.file()))
                                .findFirst()
                                .orElseThrow(),
                        remark.diagnostic())));
        return imported.text()
                .map(text -> destination.deliver(writer -> writer.accept(text)))
                .orElse(ExitStatus.INPUT_ERRORS);
    }
}
