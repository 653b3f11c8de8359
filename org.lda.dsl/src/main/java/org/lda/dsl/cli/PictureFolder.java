package org.lda.dsl.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.ide.pictures.Picture;
import org.lda.dsl.ide.pictures.Svg;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.text.AtomicFile;
import org.lda.dsl.text.Codes;

/** Where {@code run} saves pictures. A file is named by the number of its command, the kind of picture, and its place among several. */
record PictureFolder(Path folder) {
    /** Returns the names of the files. */
    List<String> save(String command, Outcome outcome) {
        List<String> names = new ArrayList<>();
        Picture.of(Result.of(outcome))
                .forEach((kind, pictures) -> IntStream.range(0, pictures.size()).forEach(i -> {
                    names.add("result" + command + "-"
                            + kind.toLowerCase(Locale.ROOT).replace(' ', '-') + (i == 0 ? "" : "-" + i) + ".svg");
                    write(
                            folder.resolve(names.get(names.size() - 1)),
                            Svg.of(pictures.get(i).drawing()));
                }));
        return names;
    }

    private void write(Path path, String svg) {
        try {
            Files.createDirectories(folder);
            AtomicFile.write(path, svg);
        } catch (IOException failure) {
            throw new Unanswerable(
                    Codes.USAGE,
                    "Cannot write " + path + ": "
                            + (Files.isRegularFile(folder)
                                    ? "a file is in the place of its folder"
                                    : AtomicFile.cause(failure))
                            + ".");
        }
    }
}
