package org.qelos4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Keeps the manual true. Above each Java block stands {@code <!-- snippet: path -->}, and the block's lines have to be
 * in that file, in order. A line {@code // ...} skips ahead. The block also shows the imports that it needs.
 */
class DocsTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK =
            Pattern.compile("(?:<!-- snippet: (\\S+) -->\\s*)?```(\\w+)\\R(.*?)```", Pattern.DOTALL);
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*\\.(\\w+);$");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package (\\S+);$");
    private static final Pattern UNQUALIFIED_NAME = Pattern.compile("(?<![.\\w])\\w+");
    private static final Pattern TEXT_OR_COMMENT =
            Pattern.compile("(?s)\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\\\n])*\"|//[^\\n]*|/\\*.*?\\*/");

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
            for (String piece : withoutImports(block.group(3)).split("(?m)^\\s*// \\.\\.\\.$", -1)) {
                List<String> wanted = lines(piece);
                int at = Collections.indexOfSubList(rest, wanted);
                assertThat(at).as("where %s has:%n%s", block.group(1), piece).isNotNegative();
                rest = rest.subList(at + wanted.size(), rest.size());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void snippetsShowTheirImports(Path page) throws IOException {
        Matcher block = BLOCK.matcher(Files.readString(page));
        while (block.find()) {
            if (block.group(1) != null && block.group(2).equals("java")) {
                assertThat(IMPORT.matcher(block.group(3)).results().map(MatchResult::group))
                        .as("the imports in %s of:%n%s", page, block.group(3))
                        .containsExactlyInAnyOrderElementsOf(importsNeeded(block.group(3), block.group(1)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        Matcher link = LOCAL_LINK.matcher(Files.readString(page));
        while (link.find()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            if (!Files.exists(target)
                    || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                broken.add(link.group());
            }
        }
        assertThat(broken).as("the broken links in %s", page).isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        String readme = Files.readString(ROOT.resolve("README.md"));
        assertThat(pages())
                .filteredOn(page -> !page.endsWith("README.md"))
                .allMatch(page -> readme.contains("(docs/" + page.getFileName() + ")"));
    }

    @Test
    void everySettingIsDescribed() throws IOException {
        assertThat(Files.readString(ROOT.resolve("docs/configuration.md")))
                .contains(QelosConfig.keys().stream()
                        .map(key -> key.replace("qelos.", "`") + "`")
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "Spring Boot 4, pom.xml, <spring-boot4.version>",
        "Spring Boot 3, pom.xml, <spring-boot3.version>",
        "Quarkus, pom.xml, <quarkus.version>",
        "Micronaut, pom.xml, <micronaut.version>",
        "Jetty, pom.xml, <jetty.version>",
        "Tomcat, pom.xml, <tomcat.version>",
        "Jersey, integration-tests/hosts/servlet/containers/pom.xml, >jersey-[\\w-]+</artifactId>\\s*<version>",
        "RESTEasy, integration-tests/hosts/servlet/resteasy/pom.xml, >resteasy-[\\w-]+</artifactId>\\s*<version>"
    })
    void testedVersionsAreThoseOfTheBuild(String framework, String pom, String before) throws IOException {
        Matcher version = Pattern.compile(before + "([^<]+)").matcher(Files.readString(ROOT.resolve(pom)));
        assertThat(version.find()).isTrue();
        assertThat(Files.readString(ROOT.resolve("docs/versions.md")).replaceAll("\\[|]\\([^)]*\\)", ""))
                .contains("| " + framework + " | " + version.group(1) + " |");
    }

    /** A test in one of the library's own packages does not import that package's types, but a reader has to. */
    private static Set<String> importsNeeded(String snippet, String path) throws IOException {
        String source = Files.readString(ROOT.resolve(path));
        String ownPackage =
                PACKAGE.matcher(source).results().findFirst().orElseThrow().group(1);
        Path inLibrary = ROOT.resolve(path.replace("/src/test/", "/src/main/"));
        Set<String> needed = new TreeSet<>();
        Matcher names = UNQUALIFIED_NAME.matcher(
                TEXT_OR_COMMENT.matcher(withoutImports(snippet)).replaceAll(""));
        while (names.find()) {
            String name = names.group();
            List<String> imported = IMPORT.matcher(source)
                    .results()
                    .filter(line -> line.group(1).equals(name))
                    .map(MatchResult::group)
                    .toList();
            needed.addAll(imported);
            if (imported.isEmpty()
                    && path.startsWith("integrator-")
                    && Files.exists(inLibrary.resolveSibling(name + ".java"))
                    && !declares(source, name)) {
                needed.add("import " + ownPackage + "." + name + ";");
            }
        }
        return needed;
    }

    private static boolean declares(String source, String type) {
        return Pattern.compile("\\b(class|record|enum|interface) " + type + "\\b")
                .matcher(source)
                .find();
    }

    private static String withoutImports(String code) {
        return IMPORT.matcher(code).replaceAll("");
    }

    /** The anchors that GitHub gives to a page's headings. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(Files.readString(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<String> lines(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }
}
