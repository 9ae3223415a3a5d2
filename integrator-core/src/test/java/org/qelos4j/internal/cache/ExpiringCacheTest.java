package org.qelos4j.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExpiringCacheTest {
    private Instant now = Instant.EPOCH;
    private final InstantSource time = () -> now;
    private final ExpiringCache<Integer, String> cache =
            new ExpiringCache<>(Duration.ofSeconds(5), 3, time.withZone(ZoneOffset.UTC));

    @Test
    void aValueLastsFromItsLastWrite() {
        cache.put(1, "first");
        now = now.plusSeconds(4);
        assertThat(cache.putIfAbsent(1, "ignored")).isFalse();
        cache.put(1, "second");
        now = now.plusMillis(4999);
        assertThat(cache.get(1)).isEqualTo("second");
        now = now.plusMillis(1);
        assertThat(cache.get(1)).isNull();
        assertThat(cache.putIfAbsent(1, "third")).isTrue();
    }

    @Test
    void aClockThatIsSetBackKeepsNothingAlive() {
        cache.put(1, "value");
        now = now.minusSeconds(3600);
        assertThat(cache.get(1)).isNull();
    }

    @Test
    void theOldestWriteMakesRoom() {
        IntStream.of(1, 2, 3, 1, 4).forEach(key -> cache.put(key, "value"));
        cache.remove(4);
        cache.put(5, "value");
        assertThat(IntStream.rangeClosed(1, 5).filter(key -> cache.get(key) != null))
                .containsExactly(1, 3, 5);
    }

    @Test
    void concurrentWritersKeepToTheSize() {
        IntStream.range(0, 20_000).parallel().forEach(key -> cache.put(key, "value"));
        assertThat(IntStream.range(0, 20_000).mapToObj(cache::get).filter(Objects::nonNull))
                .hasSize(3);
    }
}
