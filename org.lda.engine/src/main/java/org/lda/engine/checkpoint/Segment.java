package org.lda.engine.checkpoint;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;

/**
 * One file of a checkpoint, which is never changed once it is written. It holds records, each with the digest of a
 * question, a count, and that many values.
 */
final class Segment {
    static final String ENDING = ".probes";
    static final int VERSION = 2;
    private static final String MAGIC = "LDAPROBE";

    private Segment() {}

    static void write(Path folder, byte[] fingerprint, int version, Map<ByteBuffer, long[]> records)
            throws IOException {
        new ChecksummedFile(MAGIC, version, fingerprint)
                .write(
                        folder,
                        seal -> HexFormat.of().formatHex(seal, 0, 12) + ENDING,
                        Long.MAX_VALUE,
                        out -> records.forEach((question, values) -> {
                            byte[] digest = new byte[Digest.BYTES];
                            question.duplicate().get(digest);
                            out.raw(digest).words(values);
                        }));
    }

    /** Returns the values of each record, under the digest of its question. */
    static Map<ByteBuffer, LongBuffer> read(Path file, byte[] fingerprint, int version)
            throws IOException, ChecksummedFile.UnusableException {
        return new ChecksummedFile(MAGIC, version, fingerprint).read(file, in -> {
            Map<ByteBuffer, LongBuffer> records = new HashMap<>();
            while (in.hasMore()) {
                records.put(ByteBuffer.wrap(in.raw(Digest.BYTES)), LongBuffer.wrap(in.words()));
            }
            return records;
        });
    }

    /** Returns the fingerprint of the file's computation, if the file starts like a segment of format 1. */
    static Optional<byte[]> fingerprintOfFormat1(Path file) {
        return ChecksummedFile.fingerprint(file, MAGIC, 1);
    }
}
