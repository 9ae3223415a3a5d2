package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Keeps the manual true. Above each Java block stands {@code <!-- snippet: path -->}, and the block's lines have to be
 * in that file, in order. A line {@code // ...} skips ahead.
 */
class DocsTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK =
            Pattern.compile("(?:<!-- snippet: (\\S+) -->\\s*)?```(\\w+)\\R(.*?)```", Pattern.DOTALL);
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]+)[^)]*\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs)
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void snippetsMatchTheirSource(Path page) throws IOException {
        Matcher block = BLOCK.matcher(Files.readString(page));
        while (block.find()) {
            if (block.group(1) == null) {
                assertThat(block.group(2))
                        .as("the language of a block with no source:%n%s", block.group(3))
                        .isNotEqualTo("java");
                continue;
            }
            List<String> rest = lines(Files.readString(ROOT.resolve(block.group(1))));
            for (String piece : block.group(3).split("(?m)^\\s*// \\.\\.\\.$", -1)) {
                List<String> wanted = lines(piece);
                int at = Collections.indexOfSubList(rest, wanted);
                assertThat(at).as("where %s has:%n%s", block.group(1), piece).isNotNegative();
                rest = rest.subList(at + wanted.size(), rest.size());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        assertThat(LOCAL_LINK.matcher(Files.readString(page)).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    @Test
    void everySettingIsDescribed() throws IOException {
        assertThat(Files.readString(ROOT.resolve("docs/configuration.md")))
                .contains(QelosConfig.keys().stream()
                        .map(key -> key.replace("qelos.", "`") + "`")
                        .toList());
    }

    private static List<String> lines(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }
}
