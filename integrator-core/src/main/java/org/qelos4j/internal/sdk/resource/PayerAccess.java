package org.qelos4j.internal.sdk.resource;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qelos4j.internal.client.Calls;
import org.qelos4j.internal.client.CredentialSource;
import org.qelos4j.internal.client.Errors;
import org.qelos4j.internal.client.Parameters;
import org.qelos4j.internal.client.SdkClient;
import org.qelos4j.internal.transport.Call;
import org.qelos4j.internal.transport.Deadline;
import org.qelos4j.internal.transport.UpstreamResponse;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Subscription;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.Payer;
import org.qelos4j.sdk.QelosAccessException;

/**
 * One operation's way to a payer's records. Qelos takes a payer's id on trust, so membership is checked here. It also
 * ignores the payer in a read by anyone but an admin, and answers for the credential's workspace, or else its user.
 */
final class PayerAccess {
    private final SdkClient client;
    private final Deadline deadline;
    private final @Nullable Workspace workspace;
    private final QelosUser user;
    private final boolean privileged;

    PayerAccess(SdkClient caller, Payer payer, Deadline deadline) {
        WorkspaceAccess access = new WorkspaceAccess(caller, deadline);
        this.user = access.user();
        this.workspace = payer.workspaceId().map(id -> own(access, id)).orElse(null);
        this.privileged = access.isPrivileged();
        this.client = new SdkClient(caller.runtime(), new WithoutImpersonation(caller.credentials()));
        this.deadline = deadline;
    }

    private static Workspace own(WorkspaceAccess access, String id) {
        return access.own().stream()
                .filter(own -> own.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new QelosAccessException(
                        403, "The payer has to be the caller, or a workspace that they are a member of", Map.of()));
    }

    String type() {
        return workspace == null ? "user" : "workspace";
    }

    String id() {
        return workspace == null ? user.id() : workspace.id();
    }

    boolean isVisible() {
        return privileged || user.tokenWorkspaceId().orElse(user.id()).equals(id());
    }

    /** Throws if Qelos would answer for another payer. {@code purpose} says what the records are needed for. */
    void requireVisible(String purpose) {
        if (!isVisible()) {
            throw new QelosAccessException(
                    403,
                    "PAYER_NOT_VISIBLE",
                    "The SDK cannot " + purpose + ": "
                            + (workspace == null
                                    ? "Qelos hides a user's own payments while a workspace is active. Use"
                                    : "Qelos shows a workspace's payments only while it is active. Activate it, or use")
                            + " admin().actingAs(userId) on an admin's SDK");
        }
    }

    <T> List<T> list(String path, Function<Map<String, @Nullable Object>, T> model) {
        requireVisible("read this payer's records");
        Call call = Calls.get(Parameters.NONE
                .with("billableEntityType", type())
                .with("billableEntityId", id())
                .after(path));
        return Calls.many(call, client.json(call, deadline), record -> {
            // Another request can have switched the credential's workspace since it was checked.
            if (!id().equals(record.get("billableEntityId"))) {
                throw Errors.unreadable(call, "is about another payer");
            }
            return model.apply(record);
        });
    }

    /** Qelos refuses every member of a workspace here, and lets an admin's credential cancel anything. */
    void requireMayCancel() {
        if (workspace != null && !privileged) {
            throw new QelosAccessException(
                    403,
                    "Qelos lets only a tenant admin's credential cancel a workspace's"
                            + " subscription. Use admin().actingAs(userId) on an admin's SDK",
                    Map.of());
        }
        if (workspace != null && !workspace.hasRole("admin") && !user.hasRole("admin")) {
            throw new QelosAccessException(403, "Only the workspace's admins may cancel its subscription", Map.of());
        }
    }

    Subscription cancel(String subscriptionId) {
        // The call under /api/subscriptions never tells the provider, who would go on charging.
        Call call = Call.of("PUT", "/api/checkout/" + subscriptionId + "/cancel");
        return Calls.one(call, client.json(call, deadline), Subscription::fromMap);
    }

    /** For an SDK that acts as another user, the admin's own credential. For any other, no change. */
    private record WithoutImpersonation(CredentialSource source) implements CredentialSource {
        @Override
        public Map<String, String> credential(Deadline deadline) {
            Map<String, String> headers = new HashMap<>(source.credential(deadline));
            headers.keySet().removeIf(name -> name.startsWith("x-impersonate-"));
            return headers;
        }

        @Override
        public Map<String, String> tracing() {
            return source.tracing();
        }

        @Override
        public void received(Call sent, UpstreamResponse<?> response) {
            source.received(sent, response);
        }

        @Override
        public void called(Call call, int status) {
            source.called(call, status);
        }
    }
}
