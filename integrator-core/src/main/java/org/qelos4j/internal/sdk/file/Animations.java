package org.qelos4j.internal.sdk.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Set;
import org.qelos4j.sdk.QelosArgumentException;

/** Finds animated images. By default Qelos compresses an image again, and keeps only its first frame. */
final class Animations {
    private static final Set<String> COMPRESSED = Set.of("image/gif", "image/webp", "image/png", "image/jpeg");

    private static final int GIF_EXTENSION = 0x21;
    private static final int GIF_FRAME = 0x2c;
    private static final int WEBP_ANIMATED = 0x02;

    private Animations() {}

    /** Reads as much of a file as it takes. Qelos goes by the content for the format, and so does this. */
    static void refuse(InputStream file, String type) throws IOException {
        if (COMPRESSED.contains(type) && isAnimated(file)) {
            throw new QelosArgumentException(
                    "Qelos would keep only the first frame of this animated image. Upload it as " + ContentTypes.BYTES
                            + ", which Qelos stores as it is");
        }
    }

    private static boolean isAnimated(InputStream file) throws IOException {
        return switch (text(file, 4)) {
            case "GIF8" -> gifHasSecondFrame(file);
            case "RIFF" -> text(file, 16).startsWith("WEBPVP8X", 4) && has(file.read(), WEBP_ANIMATED);
            case "\u0089PNG" -> pngHasAnimationChunk(file);
            default -> false;
        };
    }

    private static boolean gifHasSecondFrame(InputStream file) throws IOException {
        skip(file, 6);
        int screenFlags = file.read();
        skip(file, 2 + paletteSize(screenFlags));
        boolean hadFrame = false;
        for (int block = file.read(); block == GIF_EXTENSION || block == GIF_FRAME; block = file.read()) {
            if (block == GIF_FRAME) {
                if (hadFrame) {
                    return true;
                }
                hadFrame = true;
                skip(file, 8);
                skip(file, paletteSize(file.read()));
            }
            // An extension's label or a frame's code size, and then data in pieces that each start with their length.
            skip(file, 1);
            for (int length = file.read(); length > 0; length = file.read()) {
                skip(file, length);
            }
        }
        return false;
    }

    private static int paletteSize(int flags) {
        return has(flags, 0x80) ? 3 << ((flags & 7) + 1) : 0;
    }

    private static boolean pngHasAnimationChunk(InputStream file) throws IOException {
        skip(file, 4);
        for (byte[] head = file.readNBytes(8); head.length == 8; head = file.readNBytes(8)) {
            String chunk = new String(head, 4, 4, ISO_8859_1);
            if (chunk.equals("acTL") || chunk.equals("IDAT")) {
                return chunk.equals("acTL");
            }
            skip(file, Integer.toUnsignedLong(ByteBuffer.wrap(head).getInt()) + 4);
        }
        return false;
    }

    private static boolean has(int flags, int flag) {
        return flags >= 0 && (flags & flag) != 0;
    }

    private static String text(InputStream file, int length) throws IOException {
        return new String(file.readNBytes(length), ISO_8859_1);
    }

    /** Stops at the end of a file that is cut short, which is no image that Qelos could change. */
    private static void skip(InputStream file, long count) throws IOException {
        long left = count;
        while (left > 0 && file.read() >= 0) {
            left--;
        }
    }
}
