package org.qelos4j.maven.internal.file;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qelos4j.maven.internal.GoalFailure;

/** Names files after blueprints, whose identifiers can be any text. */
public final class FileNames {
    /** Separators, what Windows refuses or takes for a device, and a dot that would hide the file or lead upward. */
    private static final Pattern UNSAFE =
            Pattern.compile("[/\\\\:*?\"<>|%\\p{Cc}]|^\\.|[. ]\\z|^(?=(?i:con|prn|aux|nul|com\\d|lpt\\d)(\\.|\\z)).");

    private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");
    private static final Pattern ESCAPES = Pattern.compile("(%\\p{XDigit}{2})+");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    private FileNames() {}

    /** One name in a folder, with percent escapes where needed. */
    public static String encode(String key) {
        String name = UNSAFE.matcher(key).replaceAll(FileNames::escape);
        try {
            return Path.of(name).toString();
        } catch (InvalidPathException outsideTheLocale) {
            return NOT_ASCII.matcher(name).replaceAll(FileNames::escape);
        }
    }

    public static String decode(String name) {
        return ESCAPES.matcher(name)
                .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), StandardCharsets.UTF_8)));
    }

    public static String of(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** What a folder holds, if it exists, with page 2 before page 10. Hidden files are left out. */
    public static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !of(entry).startsWith("."))
                    .sorted(Comparator.comparing(FileNames::padded).thenComparing(FileNames::of))
                    .toList();
        } catch (IOException e) {
            throw GoalFailure.cannot("list", folder, e);
        }
    }

    private static String padded(Path file) {
        return NUMBER.matcher(of(file))
                .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
    }

    private static String escape(MatchResult match) {
        return HexFormat.of()
                .withPrefix("%")
                .withUpperCase()
                .formatHex(match.group().getBytes(StandardCharsets.UTF_8));
    }
}
