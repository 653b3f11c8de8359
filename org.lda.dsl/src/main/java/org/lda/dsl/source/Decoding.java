package org.lda.dsl.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.lda.dsl.validation.Codes;

/** From a file's bytes to its text: UTF-8, or UTF-16 if a byte-order mark says so. It never guesses. */
public final class Decoding {
    /** The bytes are not text in that encoding. */
    public static final class UndecodableException extends Exception {
        private static final long serialVersionUID = 1L;

        private final transient Diagnostic diagnostic;

        UndecodableException(Diagnostic diagnostic) {
            super(diagnostic.message());
            this.diagnostic = diagnostic;
        }

        public Diagnostic diagnostic() {
            return diagnostic;
        }
    }

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private Decoding() {}

    public static String text(byte[] bytes) throws UndecodableException {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean failed = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        text = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        int stop = failed ? text.length() : text.indexOf('\0');
        if (stop >= 0) {
            String message = "The file is not " + charset + " text from here on. Save it as UTF-8.";
            throw new UndecodableException(
                    new Lines(text).diagnostic(true, Codes.UNREADABLE, message, new Range(stop, stop)));
        }
        return text;
    }
}
