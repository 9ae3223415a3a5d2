package org.qelos4j.maven.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.qelos4j.maven.internal.GoalFailure;

/** Decodes a JSON file in any Unicode encoding. It never guesses a code page, and never replaces a bad byte. */
final class TextFile {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private TextFile() {}

    static String read(Path file) {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(file);
        } catch (IOException e) {
            throw GoalFailure.cannot("read", file, e);
        }
        Charset charset = charset(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean broken =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        text.flip();
        if (broken) {
            long line = 1 + text.chars().filter(c -> c == '\n').count();
            throw new GoalFailure(file + ", line " + line + ": this is not " + charset + ". Save the file as UTF-8");
        }
        while (text.hasRemaining() && text.charAt(0) == BYTE_ORDER_MARK) {
            text.get();
        }
        return text.toString();
    }

    /** JSON starts with an ASCII character, so without a mark the zeros around it tell the encoding. */
    private static Charset charset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.startsWith("0000")) {
            return Charset.forName("UTF-32BE");
        } else if (start.matches("(fffe|..00)0000")) {
            return Charset.forName("UTF-32LE");
        } else if (start.matches("(feff|00).*")) {
            return StandardCharsets.UTF_16BE;
        } else if (start.matches("(fffe|..00).*")) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
