package org.qelos4j.internal.sdk.file;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qelos4j.sdk.QelosArgumentException;

/** The content types of uploads. */
final class ContentTypes {
    static final String BYTES = "application/octet-stream";

    private static final Pattern TYPE = Pattern.compile("[a-z0-9][\\w.+-]{0,126}/[a-z0-9][\\w.+-]{0,126}");
    private static final String OFFICE = "application/vnd.openxmlformats-officedocument.";

    private ContentTypes() {}

    /** The JDK's own guesses differ between machines, and include types that Qelos does not know. */
    static String of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".txt" -> "text/plain";
            case ".csv" -> "text/csv";
            case ".md" -> "text/markdown";
            case ".html" -> "text/html";
            case ".css" -> "text/css";
            case ".ics" -> "text/calendar";
            case ".json" -> "application/json";
            case ".xml" -> "application/xml";
            case ".pdf" -> "application/pdf";
            case ".zip" -> "application/zip";
            case ".gz" -> "application/gzip";
            case ".doc" -> "application/msword";
            case ".xls" -> "application/vnd.ms-excel";
            case ".docx" -> OFFICE + "wordprocessingml.document";
            case ".xlsx" -> OFFICE + "spreadsheetml.sheet";
            case ".pptx" -> OFFICE + "presentationml.presentation";
            case ".jpg", ".jpeg" -> "image/jpeg";
            case ".png" -> "image/png";
            case ".gif" -> "image/gif";
            case ".webp" -> "image/webp";
            case ".avif" -> "image/avif";
            case ".heic" -> "image/heic";
            case ".svg" -> "image/svg+xml";
            case ".mp3" -> "audio/mpeg";
            case ".wav" -> "audio/wav";
            case ".mp4" -> "video/mp4";
            case ".mov" -> "video/quicktime";
            case ".webm" -> "video/webm";
            default -> BYTES;
        };
    }

    /** The type without its parameters, which Qelos drops from a part. */
    static String checked(@Nullable String contentType) {
        String type = String.valueOf(contentType).split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
        if (!TYPE.matcher(type).matches()) {
            throw new QelosArgumentException(
                    "A content type is text such as application/pdf. For any file, use " + BYTES);
        }
        return type.equals("image/jpg") ? "image/jpeg" : type;
    }
}
