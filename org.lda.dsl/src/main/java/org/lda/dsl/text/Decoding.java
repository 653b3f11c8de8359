package org.lda.dsl.text;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * The text of a file, decoded from its bytes. UTF-16 and UTF-32 are recognised by their byte-order marks or their zero
 * bytes. Any other file is read as UTF-8, and a byte that is not valid there is read as Windows-1252.
 *
 * @param charset the encoding of the file, or Windows-1252 if any byte needed that
 * @param remarks holds a warning if such a byte is outside the comments, where the guess could matter
 */
public record Decoding(String text, Charset charset, List<Diagnostic> remarks) {
    /** The bytes are not text in any encoding that LDA reads. */
    public static final class UndecodableException extends Exception {
        private static final long serialVersionUID = 1L;

        private final transient Diagnostic diagnostic;

        public UndecodableException(Diagnostic diagnostic) {
            super(diagnostic.message());
            this.diagnostic = diagnostic;
        }

        public Diagnostic diagnostic() {
            return diagnostic;
        }
    }

    public static final int MOST_CHARACTERS = 20_000_000;

    public static final Charset LEGACY = Charset.forName("windows-1252");

    /** Reads no more than a text within the limit could take, so that an endless stream ends too. */
    public static Decoding of(InputStream stream) throws IOException, UndecodableException {
        byte[] bytes = stream.readNBytes(4 * MOST_CHARACTERS + 8);
        Charset charset = charsetOf(bytes);
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer output = CharBuffer.allocate(bytes.length);
        BitSet guessed = new BitSet();
        while (decoder.decode(input, output, true).isError()) {
            char legacy = LEGACY.decode(input.slice(input.position(), 1)).get();
            if (!charset.equals(StandardCharsets.UTF_8) || legacy == '\uFFFD') {
                throw refusal(
                        output.flip().toString(),
                        "The file is not " + charset + " text from here on. Save it as UTF-8.");
            }
            guessed.set(output.position());
            output.put(legacy);
            input.get();
        }
        String whole = output.flip().toString();
        int start = whole.startsWith("\uFEFF") ? 1 : 0;
        // DOS ends a text with Ctrl+Z, and some programs pad it with zeros.
        String text = CharMatcher.anyOf("\0\u001A").trimTrailingFrom(whole.substring(start));
        if (text.indexOf('\0') >= 0) {
            throw refusal(
                    text.substring(0, text.indexOf('\0')),
                    "Here is a zero byte, so the file is damaged or is no text.");
        }
        return new Decoding(
                text,
                guessed.isEmpty() ? charset : LEGACY,
                remarks(text, guessed.get(start, Math.max(start, guessed.length()))));
    }

    /** Puts the remarks on the encoding in front of the text's own diagnostics. */
    public List<Diagnostic> with(List<Diagnostic> diagnostics) {
        return Stream.concat(remarks.stream(), diagnostics.stream()).toList();
    }

    /** Guesses the encoding. A file is taken to start with a byte-order mark, or with a character below U+0100. */
    private static Charset charsetOf(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.matches("fffe0000|(?!00)..000000")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.matches("0000feff|000000(?!00)..")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("(fffe|(?!00)..00).*")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("(feff|00(?!00)..).*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private static List<Diagnostic> remarks(String text, BitSet guessed) {
        if (!guessed.isEmpty()) {
            Comments.in(text).forEach(comment -> guessed.clear(comment.start(), comment.end()));
        }
        return guessed.stream()
                .limit(1)
                .mapToObj(place -> new Lines(text)
                        .diagnostic(
                                false,
                                Codes.UNREADABLE,
                                "The file is not UTF-8, so it was read as Windows-1252, in which this is '"
                                        + text.charAt(place) + "'. If that is wrong, save it as UTF-8.",
                                new Range(place, place + 1)))
                .toList();
    }

    private static UndecodableException refusal(String before, String message) {
        return new UndecodableException(new Lines(before)
                .diagnostic(true, Codes.UNREADABLE, message, new Range(before.length(), before.length())));
    }
}
