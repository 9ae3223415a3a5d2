package org.qelos4j;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.qelos4j.TestRequest.post;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A password reaches Qelos as it was typed, or not at all. In these bodies each character is one byte. */
class SignInTextTest extends PipelineFixture {
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String REFUSED = "/?error=BAD_REQUEST";

    @BeforeEach
    void turnOnSignIn() {
        configure("auth-path=/auth");
        ada.password("grüne€");
    }

    private Result logIn(String type, String body) {
        return send(post("/auth/login").content(type, body.getBytes(ISO_8859_1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                    | gr%C3%BCne%E2%82%AC&button=Best%E4tigen&returnTo=/%FC | /
            ;Charset="iso-8859-1" | gr%FCne%80                       | /
            ''                    | grüne%A4&_charset_=ISO-8859-15   | /
            ''                    | gr%FCne                          | /?error=BAD_REQUEST
            ''                    | gr%EF%BF%BDne                    | /?error=BAD_REQUEST
            ''                    | %ED%A0%80                        | /?error=BAD_REQUEST
            ;charset=unknown      | abc                              | /?error=BAD_REQUEST
            ''                    | abc&_charset_=%00                | /?error=BAD_REQUEST
            ;charset=latin1       | gr%FCne%26%23263%3B              | /?error=BAD_REQUEST
            """)
    void aFormIsDecodedExactlyOrRefused(String parameters, String password, String location) {
        Result result = logIn(FORM + parameters, "username=ada@example.test&password=" + password);

        assertThat(result.header("Location")).isEqualTo(location);
        assertThat(qelos.calls().list().isEmpty()).isEqualTo(location.equals(REFUSED));
    }

    @ParameterizedTest
    @ValueSource(strings = {"grüne", "\\ud800", "a\\udc00", "\\ufffd", "À¯", "\u00ed\u00a0\u0080"})
    void jsonThatIsNotValidTextIsRefused(String password) {
        Result result = logIn("application/json", "{\"username\":\"a\",\"password\":\"" + password + "\"}");

        assertThat(result.status()).isEqualTo(400);
        assertThat(result.body()).contains("not valid text");
    }

    @Test
    void aScriptsFormDataGetsJsonAndItsFilesAreIgnored() {
        String body = """
                --a;b
                content-disposition: form-data; filename="x; name=y"; name="password"

                a file
                --a;b
                Content-Disposition: form-data; name=username

                ada@example.test
                --a;b
                Content-Disposition: form-data; name="password"
                Content-Type: text/plain; charset=ISO-8859-15

                grüne¤
                --a;b""".replace("\n", "\r\n");
        String type = "multipart/form-data; boundary=\"a;b\"";

        assertThat(logIn(type, body + "--").body()).contains(ada.id());
        assertThat(logIn(type, body).body()).contains("BAD_REQUEST", "multipart");
        assertThat(logIn("multipart/form-data", body + "--").status()).isEqualTo(400);
    }
}
