package org.qelos4j.maven.internal.generate;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/** Makes legal, conventional Java names from any text. Users' code depends on them, so the rules must not change. */
final class JavaNames {
    /** Names of nested types end up together in one file name, which has 255 bytes. */
    private static final int LONGEST_TYPE = 100;

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}]*");
    private static final Pattern HUMP =
            Pattern.compile("(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");
    private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z]\\p{ASCII}*");

    private static final Set<String> OBJECT_METHODS =
            Set.of("clone", "equals", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

    /** Types that generated code uses, or that would hide {@code java.lang} from the rest of the package. */
    private static final Set<String> USED_TYPES = Set.of(
            "BlueprintKey",
            "Boolean",
            "Class",
            "Double",
            "Instant",
            "List",
            "LocalDate",
            "LocalTime",
            "Long",
            "Map",
            "NullMarked",
            "Nullable",
            "Object",
            "Property",
            "QelosName",
            "Record",
            "String",
            "System",
            "UnknownValue");

    private JavaNames() {}

    /** The record for a blueprint. Its display name serves if it is in ASCII and the identifier is not. */
    static String record(String identifier, String displayName) {
        boolean foreign = NOT_ASCII.matcher(unaccented(identifier)).find();
        String text = foreign && PLAIN_NAME.matcher(displayName).matches() ? displayName : identifier;
        return legalType(Singular.of(pascal(text)), "Entity");
    }

    /** An enum or record for a property, which for a list is named after one item. */
    static String nestedType(String prefix, String property, boolean item) {
        return legalType(prefix + (item ? Singular.of(pascal(property)) : pascal(property)), "Value");
    }

    static String component(String text) {
        List<String> words = words(text);
        String name = legalStart(lower(words.get(0)) + joined(words.subList(1, words.size()), JavaNames::capital, ""));
        return SourceVersion.isKeyword(name) || OBJECT_METHODS.contains(name) ? name + "_" : name;
    }

    static String constant(String text) {
        return legalStart(joined(words(text), word -> word.toUpperCase(Locale.ROOT), "_"));
    }

    /** In ASCII, because a type becomes a file, and a JVM in the POSIX locale can name no other file. */
    private static String pascal(String text) {
        return NOT_ASCII
                .matcher(joined(words(unaccented(text)), JavaNames::capital, ""))
                .replaceAll(letter -> String.format("U%04x", letter.group().codePointAt(0)));
    }

    private static String legalType(String name, String suffix) {
        String legal = legalStart(name.substring(0, Math.min(name.length(), LONGEST_TYPE)));
        return USED_TYPES.contains(legal) ? legal + suffix : legal;
    }

    private static String legalStart(String name) {
        return Character.isJavaIdentifierStart(name.codePointAt(0)) ? name : "_" + name;
    }

    /** At least one word. Text such as "+" is spelled out. */
    private static List<String> words(String text) {
        String split =
                HUMP.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(" ");
        List<String> words =
                WORD.matcher(split).results().map(MatchResult::group).toList();
        if (!words.isEmpty()) {
            return words;
        }
        return text.isEmpty()
                ? List.of("empty")
                : words(text.codePoints()
                        .mapToObj(point -> Objects.requireNonNullElse(Character.getName(point), "sign"))
                        .collect(Collectors.joining(" ")));
    }

    private static String unaccented(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("(?<=\\p{ASCII})\\p{Mn}+", "");
    }

    private static String joined(List<String> words, UnaryOperator<String> style, String separator) {
        return words.stream().map(style).collect(Collectors.joining(separator));
    }

    private static String capital(String word) {
        int first = word.offsetByCodePoints(0, 1);
        return word.substring(0, first).toUpperCase(Locale.ROOT) + lower(word.substring(first));
    }

    private static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }
}
