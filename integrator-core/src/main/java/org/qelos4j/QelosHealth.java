package org.qelos4j;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Whether Qelos, and Redis if there is one, answered just now. */
public final class QelosHealth {
    private final Map<String, String> details;

    QelosHealth(Map<String, String> details) {
        this.details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
    }

    public boolean isUp() {
        return details.values().stream().allMatch("UP"::equals);
    }

    /** For {@code qelos}, and {@code redis} if it is set up: {@code UP}, or {@code DOWN} and perhaps a cause.  */
    public Map<String, String> details() {
        return details;
    }

    @Override
    public String toString() {
        return "QelosHealth" + details;
    }
}
