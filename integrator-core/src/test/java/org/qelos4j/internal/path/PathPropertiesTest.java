package org.qelos4j.internal.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PathPropertiesTest {
    @Provide
    Arbitrary<List<String>> plainSegments() {
        return Arbitraries.of("a", "ab", "b").list().ofMinSize(1).ofMaxSize(4);
    }

    @Provide
    Arbitrary<List<String>> patternSegments() {
        return Arbitraries.of("a", "ab", "*").list().ofMinSize(1).ofMaxSize(3);
    }

    @Provide
    Arbitrary<String> trickyPaths() {
        return Arbitraries.of("/admin", "/%61dmin", "/public", "/..", "/.", "/", ";x=1", "/%2e%2e", "%2f", "/..;")
                .list()
                .ofMaxSize(6)
                .map(parts -> "/" + String.join("", parts).replaceFirst("^/", ""));
    }

    @Provide
    Arbitrary<String> links() {
        return Arbitraries.strings()
                .withChars("/\\\t\n a.%2f@:#?é")
                .ofMaxLength(8)
                .map(text -> "/" + text);
    }

    @Property(seed = "1")
    void aPatternMatchesWholeSegmentsFromTheRoot(
            @ForAll("patternSegments") List<String> pattern, @ForAll("plainSegments") List<String> path) {
        boolean expected = path.size() >= pattern.size()
                && IntStream.range(0, pattern.size())
                        .allMatch(i ->
                                pattern.get(i).equals("*") || pattern.get(i).equals(path.get(i)));
        PathPattern parsed = PathPattern.parse("/" + String.join("/", pattern));
        RequestPath request = RequestPath.of("/shop/" + String.join("/", path), "/shop", null);
        assertThat(request.isCoveredBy(parsed)).isEqualTo(expected);
        assertThat(request.isOpenedBy(List.of(parsed))).isEqualTo(expected);
    }

    @Property(seed = "2", tries = 3000)
    void whatAServletContainerWouldRouteIsGuardedAndNeverWronglyOpened(@ForAll("trickyPaths") String raw) {
        String decoded =
                URI.create("http://host" + raw.replaceAll(";[^/]*", "")).getPath();
        String routed = URI.create("http://host" + decoded.replaceAll("/+", "/"))
                .normalize()
                .getPath();
        RequestPath path = RequestPath.of(raw, "", null);

        assertThat(!RequestPath.isUnder(routed, "/admin") || path.isCoveredBy(PathPattern.parse("/admin")))
                .as("guarded")
                .isTrue();
        assertThat(RequestPath.isUnder(routed, "/public") || !path.isOpenedBy(List.of(PathPattern.parse("/public"))))
                .as("not opened")
                .isTrue();
    }

    @Property(seed = "3", tries = 3000)
    void aReturnToNeverLeavesTheSite(@ForAll("links") String link) {
        String location = AppLink.returnTo(link).orElse("/");
        assertThat(location).matches("/([^/\\\\][!-~]*)?");
        assertThat(URI.create("https://app.test/").resolve(location).getHost()).isEqualTo("app.test");
    }
}
