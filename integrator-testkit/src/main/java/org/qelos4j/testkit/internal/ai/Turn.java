package org.qelos4j.testkit.internal.ai;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Json;

/**
 * What the model does when it is asked once.
 *
 * @param error what the provider fails with, after the pieces
 * @param abandoned whether the provider gives up after the pieces, in a way that Qelos does not report
 */
public record Turn(
        List<String> pieces, List<ToolCall> calls, @Nullable String error, boolean abandoned) {
    /** A call, with its arguments as JSON text. */
    public record ToolCall(String id, String name, String arguments) {
        ObjectNode toJson() {
            return Json.object(
                    "id", id, "type", "function", "function", Json.object("name", name, "arguments", arguments));
        }
    }

    public static Turn saying(List<String> pieces) {
        return new Turn(pieces, List.of(), null, false);
    }

    String text() {
        return String.join("", pieces);
    }

    Turn withCall(ToolCall call) {
        return new Turn(pieces, Stream.concat(calls.stream(), Stream.of(call)).toList(), error, abandoned);
    }

    /** What a stream makes of parallel calls: the first id, the last name, and all the arguments in a row. */
    ToolCall mergedCall() {
        return new ToolCall(
                calls.get(0).id(),
                calls.get(calls.size() - 1).name(),
                calls.stream().map(ToolCall::arguments).collect(Collectors.joining()));
    }
}
