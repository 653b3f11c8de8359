package org.lda.dsl.export;

import com.google.common.collect.Lists;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.text.AtomicFile;
import org.lda.engine.LimitExceededException;

/**
 * The text for another program. Its head declares what its formulas use and is known last, so long lists of formulas
 * wait in a temporary file.
 */
final class Script implements AutoCloseable {
    /** How many characters of lists stay in memory. The rest wait in the temporary file. */
    private static final long MOST_HELD = 1 << 20;

    /** Stands for a list in a template. Users' text cannot make one, since exports are ASCII. */
    private static final char MARK = '\uFFFC';

    private static final Pattern PLACEHOLDER = Pattern.compile("(?m)^( *)" + MARK + "(\\d+)\\R");

    private final List<List<Supplier<String>>> lists = new ArrayList<>();
    private final List<Supplier<String>> pieces = new ArrayList<>();
    private long held;
    private @Nullable FileChannel spool;

    /** The whole text, in order. Each piece is read when it is asked for, by any thread. */
    List<String> pieces() {
        return Lists.transform(pieces, Supplier::get);
    }

    @Override
    public void close() {
        try {
            if (spool != null) {
                spool.close();
            }
        } catch (IOException failure) {
            throw unusable(failure);
        }
    }

    /**
     * Makes each element once, and returns a placeholder. A template writes that alone on a line, where the elements'
     * lines are to go.
     */
    String list(int size, IntFunction<CharSequence> element) {
        List<Supplier<String>> elements = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            String text = element.apply(i).toString();
            held += text.length();
            elements.add(held <= MOST_HELD ? () -> text : spooled(text));
        }
        lists.add(elements);
        return MARK + Integer.toString(lists.size() - 1);
    }

    void complete(CharSequence template) {
        int start = 0;
        for (Matcher placeholder = PLACEHOLDER.matcher(template); placeholder.find(); start = placeholder.end()) {
            String before = template.subSequence(start, placeholder.start()).toString();
            pieces.add(() -> before);
            String indent = placeholder.group(1);
            String lineEnd = System.lineSeparator();
            for (Supplier<String> element : lists.get(Integer.parseInt(placeholder.group(2)))) {
                pieces.add(() -> indent
                        + String.join(lineEnd + indent, element.get().lines().toList())
                        + lineEnd);
            }
        }
        String rest = template.subSequence(start, template.length()).toString();
        pieces.add(() -> rest);
    }

    private Supplier<String> spooled(String text) {
        try {
            if (spool == null) {
                spool = FileChannel.open(
                        Files.createTempFile("lda-", ".export"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            FileChannel file = spool;
            long position = file.position();
            ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
            int size = bytes.remaining();
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
            return () -> read(file, position, size);
        } catch (IOException failure) {
            throw unusable(failure);
        }
    }

    private static String read(FileChannel file, long position, int size) {
        ByteBuffer bytes = ByteBuffer.wrap(new byte[size]);
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, position + bytes.position()) < 0) {
                    throw new EOFException("It has been cut short");
                }
            }
        } catch (IOException failure) {
            throw unusable(failure);
        }
        return StandardCharsets.UTF_8.decode(bytes.flip()).toString();
    }

    private static LimitExceededException unusable(IOException failure) {
        return new LimitExceededException("The export needs a temporary file in " + System.getProperty("java.io.tmpdir")
                + ", but " + AtomicFile.cause(failure) + ".");
    }
}
