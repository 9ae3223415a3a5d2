package org.qelos4j.testkit.internal.auth;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.qelos4j.testkit.internal.http.Json;
import org.qelos4j.testkit.internal.store.Account;
import org.qelos4j.testkit.internal.store.Workspace;

/** What a token says about its user. */
public final class Claims {
    private Claims() {}

    public static ObjectNode of(Account account, @Nullable Workspace workspace) {
        return Json.object(
                "sub",
                account.id,
                "username",
                account.username,
                "email",
                account.email,
                "firstName",
                account.firstName,
                "lastName",
                account.lastName,
                "fullName",
                account.fullName,
                "phone",
                account.phone,
                "profileImage",
                account.profileImage,
                "roles",
                account.roles,
                "workspace",
                workspace == null ? null : workspace(account, workspace));
    }

    public static ObjectNode workspace(Account account, Workspace workspace) {
        return Json.object(
                "_id",
                workspace.id,
                "name",
                workspace.name(),
                "roles",
                workspace.rolesOf(account),
                "labels",
                workspace.labels);
    }
}
