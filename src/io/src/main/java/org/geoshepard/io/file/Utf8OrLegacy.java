package org.geoshepard.io.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** UTF-8, in which a malformed byte is decoded as Windows-1252. The first such byte may come late in a file. */
public final class Utf8OrLegacy extends Charset {

    public static final Charset INSTANCE = new Utf8OrLegacy();

    private static final Charset LEGACY = Charset.forName("windows-1252");

    private Utf8OrLegacy() {
        super("x-utf-8-or-windows-1252", null);
    }

    @Override
    public boolean contains(Charset other) {
        return StandardCharsets.UTF_8.contains(other);
    }

    @Override
    public CharsetEncoder newEncoder() {
        return StandardCharsets.UTF_8.newEncoder();
    }

    @Override
    public CharsetDecoder newDecoder() {
        CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
        return new CharsetDecoder(this, 1, 1) {
            @Override
            protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                CoderResult result = strict.decode(in, out, false);
                while (result.isError() && out.hasRemaining()) {
                    out.put(new String(new byte[] {in.get()}, LEGACY));
                    result = strict.decode(in, out, false);
                }
                return result.isError() ? CoderResult.OVERFLOW : result;
            }
        };
    }
}
