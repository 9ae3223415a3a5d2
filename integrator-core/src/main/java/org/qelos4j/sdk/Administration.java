package org.qelos4j.sdk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;

/**
 * What only a tenant admin may do. Anyone else gets a {@link QelosAccessException}. Admins also change
 * {@link Blueprints}, and write entities for an {@link Owner}.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Administration {
    /** Every user of the tenant. */
    List<QelosUser> users();

    /** The users whose username contains this literal text. */
    List<QelosUser> searchUsers(String text);

    /** The user with exactly this username. */
    Optional<QelosUser> findUser(String username);

    /** Makes a user with these tenant roles, or with Qelos's default if there are none. Nobody is signed in. */
    QelosUser createUser(SignUp details, String... roles);

    /** Makes a user from fields such as {@code username}, {@code password}, {@code firstName} and {@code roles}. */
    QelosUser createUser(Map<String, ?> fields);

    /** Every workspace of the tenant, without members or roles. */
    List<Workspace> workspaces();

    /**
     * Makes a workspace for other users.
     *
     * @param fields {@code name}, and any of {@code logo} and {@code labels}
     * @param members each member's roles, by user id; with none, the admin becomes its member
     */
    Workspace createWorkspace(Map<String, ?> fields, Map<String, List<String>> members);

    /**
     * An SDK that acts as another user, with no workspace. It makes one call to check that Qelos agrees, because Qelos
     * ignores the wish of someone who is no admin, and acts as them. It shares this SDK's credential, so signing in or
     * out through it changes both.
     */
    QelosSdk actingAs(String userId);

    /** An SDK that acts as another user in one of their workspaces. */
    QelosSdk actingAs(String userId, String workspaceId);
}
