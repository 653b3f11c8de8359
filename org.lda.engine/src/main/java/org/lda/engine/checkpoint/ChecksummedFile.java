package org.lda.engine.checkpoint;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The layout of every file in a store: eight bytes that name its kind, the format's version, a fingerprint of what it
 * is for, the content, and a checksum of all that, called its seal. A file is written as a draft and then renamed, so
 * it is either complete or absent, whenever the process dies.
 */
@SuppressWarnings("ArrayRecordComponent") // It only carries its array, and is never compared.
record ChecksummedFile(String magic, int version, byte[] fingerprint) {
    /** The file cannot be used. The message completes the sentence "It ...", as in "is damaged". */
    static final class UnusableException extends Exception {
        private static final long serialVersionUID = 1L;

        UnusableException(String reason) {
            super(reason);
        }
    }

    static final String DRAFT = ".draft";
    private static final int HEAD = Long.BYTES + Integer.BYTES + Digest.BYTES;

    /**
     * Writes a file, whose name may depend on its seal. If it would have more than {@code most} bytes, this leaves
     * nothing behind and returns false.
     */
    boolean write(Path folder, Function<byte[], String> name, long most, Consumer<Output> content) throws IOException {
        Path draft = Files.createDirectories(folder)
                .resolve(ProcessHandle.current().pid() + "-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + DRAFT);
        try {
            byte[] seal;
            try (FileChannel file = FileChannel.open(
                    draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                Output.to(
                        bytes -> append(file, bytes, most),
                        out -> content.accept(out.raw(magic.getBytes(StandardCharsets.US_ASCII))
                                .integer(version)
                                .raw(fingerprint)));
                seal = seal(file, file.size());
                append(file, ByteBuffer.wrap(seal), most);
                file.force(true);
            }
            Files.move(draft, folder.resolve(name.apply(seal)), StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (BufferOverflowException tooLarge) {
            return false;
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Checks the seal and the fingerprint first, so that the reader never sees damaged content. */
    <T> T read(Path path, Function<Input, T> reader) throws IOException, UnusableException {
        try (FileChannel file = FileChannel.open(path)) {
            long end = file.size() - Digest.BYTES;
            Input in = new Input(file, end);
            if (end < HEAD || !magic.equals(new String(in.raw(Long.BYTES), StandardCharsets.US_ASCII))) {
                throw new UnusableException("is damaged, or no checkpoint");
            }
            int found = in.integer();
            if (found != version) {
                throw new UnusableException("has format " + found + ", and this LDA expects format " + version);
            }
            ByteBuffer seal = ByteBuffer.allocate(Digest.BYTES);
            // A network disk may deliver fewer bytes than were asked for, which is no damage.
            while (seal.hasRemaining()) {
                if (file.read(seal, end + seal.position()) < 0) {
                    throw new EOFException();
                }
            }
            if (!Arrays.equals(seal.array(), seal(file, end))) {
                throw new UnusableException("is damaged");
            }
            if (!Arrays.equals(fingerprint, in.raw(Digest.BYTES))) {
                throw new UnusableException("belongs to another computation");
            }
            return reader.apply(in);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    /** Reads the fingerprint from the head of a file of this kind and version, without checking the seal. */
    static Optional<byte[]> fingerprint(Path path, String magic, int version) {
        try (FileChannel file = FileChannel.open(path)) {
            Input in = new Input(file, HEAD);
            return magic.equals(new String(in.raw(Long.BYTES), StandardCharsets.US_ASCII)) && in.integer() == version
                    ? Optional.of(in.raw(Digest.BYTES))
                    : Optional.empty();
        } catch (IOException | UncheckedIOException unreadable) {
            return Optional.empty();
        }
    }

    private static void append(FileChannel file, ByteBuffer bytes, long most) {
        try {
            if (file.position() + bytes.remaining() > most) {
                throw new BufferOverflowException();
            }
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Computes the checksum: the SHA-256 of the length, followed by that many bytes of the file. */
    private static byte[] seal(FileChannel file, long length) throws IOException {
        Digest digest = new Digest().add(length);
        ByteBuffer buffer = ByteBuffer.allocate(1 << 18);
        for (long at = 0; at < length; at += buffer.limit()) {
            if (file.read(buffer.clear().limit((int) Math.min(buffer.capacity(), length - at)), at) < 0) {
                throw new EOFException();
            }
            digest.append(buffer.flip());
        }
        return digest.finish();
    }
}
