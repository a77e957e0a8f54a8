package org.geoshepard.wps.internal.rendering;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A SHA-256 digest of some data. Each part is prefixed with its length, so that the encoding is unambiguous. */
public final class Fingerprint {
    private static final int CHUNK = 4096;

    private final MessageDigest digest;

    public Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }

    public Fingerprint add(double[] numbers) {
        addLength(numbers.length);
        byte[] bytes = new byte[CHUNK * Double.BYTES];
        for (int from = 0; from < numbers.length; from += CHUNK) {
            int count = Math.min(CHUNK, numbers.length - from);
            ByteBuffer.wrap(bytes)
                    .order(ByteOrder.nativeOrder())
                    .asDoubleBuffer()
                    .put(numbers, from, count);
            digest.update(bytes, 0, count * Double.BYTES);
        }
        return this;
    }

    public Fingerprint add(byte[] bytes) {
        addLength(bytes.length);
        digest.update(bytes);
        return this;
    }

    public Fingerprint add(@Nullable Object described) {
        return add(String.valueOf(described).getBytes(StandardCharsets.UTF_8));
    }

    private void addLength(int length) {
        digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(length).flip());
    }

    public String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
