package org.qelos4j.sdk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.model.Member;
import org.qelos4j.model.Workspace;

/**
 * The user's workspaces. A workspace is managed by its members with the role {@code admin}, and by tenant admins. Any
 * other member gets a {@link QelosAccessException} from a call that needs that, and a stranger gets a
 * {@link QelosNotFoundException}. Under {@link Administration#actingAs}, the other user's rights count.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Workspaces {
    /** The workspaces that the user is a member of, each with their roles in it. Only {@link #find} gives labels. */
    List<Workspace> list();

    /**
     * Makes a workspace the active one, by replacing the session cookie. In a tenant admin's new session, Qelos gives
     * them the workspace role {@code admin} in place of their own.
     *
     * @throws QelosNotFoundException if it is not one of the user's
     * @throws QelosArgumentException if the SDK acts with a token, whose workspace is fixed when it is issued
     */
    Workspace activate(String id);

    /** The workspace, or empty if there is none that the user may see. */
    Optional<Workspace> find(String id);

    /** Makes a workspace in which the user is an admin. It does not become the active one. */
    Workspace create(String name);

    /**
     * Makes a workspace from {@code name}, and any of {@code logo}, {@code labels} and {@code invites}. The tenant's
     * {@code workspace-configuration} can limit who may, and demand labels.
     *
     * @throws QelosArgumentException for a field that Qelos would drop or convert, an invite that {@link Invites#send}
     *     would refuse for its address or roles, or a {@code workspace-configuration} that Qelos would fail on. The SDK
     *     can check that configuration only if the user may read it.
     */
    Workspace create(Map<String, ?> fields);

    /**
     * Changes {@code name} and {@code logo}, which whoever manages the workspace may do. Only a tenant admin may change
     * {@code labels}.
     *
     * @throws QelosArgumentException for a field that Qelos would drop or convert, or an empty name or logo
     */
    Workspace update(String id, Map<String, ?> changes);

    /**
     * Deletes a workspace that the user manages. Its entities stay.
     *
     * @throws QelosValidationException if it is the credential's active workspace
     */
    void remove(String id);

    /** The members of a workspace that the user manages, each once, without users who have been deleted. */
    List<Member> members(String id);

    /**
     * Replaces a member's roles. Their token keeps the old ones until they get a new one.
     *
     * @throws QelosNotFoundException if the user is no member
     */
    void setMemberRoles(String id, String userId, List<String> roles);

    /**
     * Takes a user out of this workspace, and out of no other. Their token keeps the workspace until they get a new
     * one.
     *
     * <p>This needs a tenant admin's credential, which may be {@link Administration#actingAs acting as} the workspace's
     * admin. The list of members is read and written back, so a change to it at the same moment can be lost. With
     * their own credential, a workspace's admin can only leave the first workspace in their {@link #list}.
     *
     * @throws QelosNotFoundException if the user is no member
     * @throws QelosArgumentException if Qelos might take the user out of another workspace
     */
    void removeMember(String id, String userId);
}
