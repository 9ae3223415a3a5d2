package org.qelos4j.testkit.internal.api;

import org.jspecify.annotations.Nullable;

/** The extension that Qelos gives a content type. It knows about a thousand; this knows the common ones, and a rule. */
final class FileExtensions {
    private static final String OFFICE = "application/vnd.openxmlformats-officedocument.";

    private FileExtensions() {}

    /** Returns null for a type that Qelos is taken not to know: any other whose subtype is more than one word. */
    static @Nullable String of(String type) {
        return switch (type) {
            case "application/octet-stream" -> "bin";
            case "text/plain" -> "txt";
            case "text/markdown" -> "md";
            case "text/calendar" -> "ics";
            case "application/gzip" -> "gz";
            case "application/msword" -> "doc";
            case "application/vnd.ms-excel" -> "xls";
            case OFFICE + "wordprocessingml.document" -> "docx";
            case OFFICE + "spreadsheetml.sheet" -> "xlsx";
            case OFFICE + "presentationml.presentation" -> "pptx";
            case "image/svg+xml" -> "svg";
            case "audio/mpeg" -> "mpga";
            case "video/quicktime" -> "qt";
            default -> type.matches("\\w+/\\w+") ? type.substring(type.indexOf('/') + 1) : null;
        };
    }
}
