package org.qelos4j.redis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qelos4j.redis.internal.Settings.Login;

class SettingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            redis://cache                        | [cache:6379]   | ''   | ''       | 0  | false
            redis://my_cache:7000/               | [my_cache:7000]| ''   | ''       | 0  | false
            rediss://:hunter2@[::1]:7000/12      | [[::1]:7000]   | ''   | hunter2  | 12 | true
            redis://hunter2@cache                | [cache:6379]   | ''   | hunter2  | 0  | false
            redis://:@cache                      | [cache:6379]   | ''   | ''       | 0  | false
            redis://a%3Ab:c:d@e+%2F@cache        | [cache:6379]   | a:b  | c:d@e+/  | 0  | false
            """)
    void readsOneServer(String url, String servers, String user, String password, int database, boolean tls) {
        Settings settings = Settings.parse(url);

        assertThat(settings.servers()).hasToString(servers);
        assertThat(settings.login()).isEqualTo(new Login(user, password));
        assertThat(settings.database()).isEqualTo(database);
        assertThat(settings.tls()).isEqualTo(tls);
        assertThat(settings.master()).isNull();
    }

    @Test
    void readsSentinels() {
        Settings settings = Settings.parse(
                "rediss-sentinel://:hunter2@a,b:5000/1?sentinelMasterId=main&sentinelUsername=s&sentinelPassword=hunter%263");

        assertThat(settings.servers()).hasToString("[a:26379, b:5000]");
        assertThat(settings.master()).isEqualTo("main");
        assertThat(settings.sentinelLogin()).isEqualTo(new Login("s", "hunter&3"));
        assertThat(settings.toString()).doesNotContain("hunter");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            http://:hunter2@cache                               | write it as
            redis://:hunter2/x@cache                            | percent-encoded
            redis://user:12?hunter2@cache                       | percent-encoded
            redis://user:12#hunter2@cache                       | percent-encoded
            redis://:hunter2%zz@cache                           | %25
            redis://                                            | host
            redis://:hunter2                                    | host
            redis://:hunter2@                                   | host
            redis://user:hunter2                                | port
            redis://:hunter2@two words                          | host
            redis://:hunter2@cache:0                            | 65535
            redis://:hunter2@cache:65536                        | 65535
            redis://:hunter2@a,b                                | several hosts
            redis://hunter2:@cache                              | needs a password
            redis://cache/hunter2                               | database
            redis://cache/-1                                    | database
            redis://cache/99999999999                           | database
            redis://cache#hunter2                               | %23
            redis://cache?hunter2                               | name=value
            redis://cache?password=hunter2                      | only parameters
            redis://cache?sentinelMasterId=hunter2              | only parameters
            redis://:hunter2@cache?caFile=pom.xml               | only parameters
            rediss://:hunter2@cache?verifyPeer=NONE             | only parameters
            rediss://:hunter2@cache?caFile=pom.xml              | caFile cannot be read
            rediss://cache?caFile=hunter2                       | caFile cannot be read
            redis-sentinel://:hunter2@a                         | sentinelMasterId
            redis-sentinel://:hunter2@a,?sentinelMasterId=main  | host
            """)
    void refusesAMalformedUrlWithoutQuotingIt(String url, String hint) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new RedisProvider().open(url))
                .withMessageContaining(hint)
                .withMessageNotContaining("hunter2")
                .withNoCause();
    }
}
