package org.qelos4j.testkit;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Real time plus an offset, or a frozen instant. */
final class MovableClock extends Clock {
    private final AtomicReference<Setting> setting;
    private final ZoneId zone;

    MovableClock() {
        this(new AtomicReference<>(new Setting(null, Duration.ZERO)), ZoneOffset.UTC);
    }

    private MovableClock(AtomicReference<Setting> setting, ZoneId zone) {
        this.setting = setting;
        this.zone = zone;
    }

    void advance(Duration duration) {
        setting.updateAndGet(old -> new Setting(old.frozenAt, old.offset.plus(duration)));
    }

    void freeze() {
        setting.updateAndGet(old -> new Setting(old.now(), Duration.ZERO));
    }

    void resume() {
        setting.updateAndGet(
                old -> old.frozenAt == null ? old : new Setting(null, Duration.between(Instant.now(), old.now())));
    }

    @Override
    public Instant instant() {
        return Objects.requireNonNull(setting.get()).now();
    }

    @Override
    public ZoneId getZone() {
        return zone;
    }

    @Override
    public Clock withZone(ZoneId otherZone) {
        return new MovableClock(setting, otherZone);
    }

    private record Setting(@Nullable Instant frozenAt, Duration offset) {
        Instant now() {
            return (frozenAt == null ? Instant.now() : frozenAt).plus(offset);
        }
    }
}
