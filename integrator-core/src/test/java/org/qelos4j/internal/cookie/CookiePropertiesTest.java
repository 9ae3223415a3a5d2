package org.qelos4j.internal.cookie;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CookiePropertiesTest {
    private final CookieRewriter rewriter = new CookieRewriter(null, "Lax", CookieRewriter.Secure.AUTO);

    @Provide
    Arbitrary<String> junk() {
        return Arbitraries.strings().withChars("ab=;, \t\"\\\r\né\0:[].").ofMaxLength(30);
    }

    @Provide
    Arbitrary<String> tokens() {
        return Arbitraries.strings().withChars("azAZ09._-=%").ofMinLength(1).ofMaxLength(40);
    }

    @Provide
    Arbitrary<List<String>> attributes() {
        return Arbitraries.of(
                        "Domain=qelos.test",
                        "domain=.qelos.test",
                        "Path=/api",
                        "path=/api/",
                        "HttpOnly",
                        "Secure",
                        "SameSite=None",
                        "samesite=none",
                        "Max-Age=60")
                .list()
                .ofMaxSize(6);
    }

    @Property(seed = "1")
    void aCookieSurvivesAnyNeighbours(
            @ForAll("junk") String before, @ForAll("tokens") String token, @ForAll("junk") String after) {
        assertThat(Cookie.parse(List.of(before + "; qlt_0=" + token + ";" + after)))
                .filteredOn(cookie -> cookie.isNamed("qlt_0"))
                .extracting(Cookie::value)
                .containsExactly(token);
    }

    @Property(seed = "2")
    void aLegalCookieCannotBreakOutOfAHeader(@ForAll("junk") String header) {
        assertThat(Cookie.parse(List.of("a=b;" + header)))
                .filteredOn(Cookie::isLegal)
                .isNotEmpty()
                .allSatisfy(cookie -> assertThat(cookie.name() + cookie.value()).matches("[!-~&&[^\",;\\\\]]+"));
    }

    @Property(seed = "3")
    void aRewrittenCookieIsForTheWholeApp(
            @ForAll("tokens") String token, @ForAll("attributes") List<String> attributes, @ForAll boolean https) {
        SetCookie original = new SetCookie("qlt_0", token, attributes);
        List<String> headers = rewriter.rewrite(original, Site.of("LocalHost:8080", https, "/shop"));

        assertThat(headers).hasSize(1);
        SetCookie cookie = SetCookie.parse(headers.get(0)).orElseThrow();
        assertThat(cookie.value()).isEqualTo(token);
        assertThat(cookie.attribute("Path")).contains("/shop");
        assertThat(cookie.attribute("SameSite")).contains("Lax");
        assertThat(cookie.attribute("Domain"))
                .isEqualTo(original.attribute("Domain").map(any -> "localhost"));
        assertThat(cookie.attribute("HttpOnly")).isEqualTo(original.attribute("HttpOnly"));
        assertThat(cookie.attribute("Max-Age")).isEqualTo(original.attribute("Max-Age"));
        assertThat(cookie.attribute("Secure").isPresent()).isEqualTo(https);
    }

    @Property(seed = "4")
    void noHostHeaderAddsAnAttribute(@ForAll("junk") String host) {
        SetCookie original =
                SetCookie.parse("qlt_0=t; Domain=qelos.test; Path=/api").orElseThrow();
        assertThat(rewriter.rewrite(original, Site.of(host, false, "")))
                .singleElement()
                .asString()
                .matches("qlt_0=t(; (Domain=[a-z.]+|Path=/|SameSite=Lax|Secure)){3,4}")
                .contains("Secure");
    }
}
