package org.qelos4j.sdk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qelos4j.model.Member;
import org.qelos4j.model.Workspace;

/**
 * The user's workspaces.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface Workspaces {
    /** The workspaces that the user is a member of, each with their roles in it. */
    List<Workspace> list();

    /**
     * Makes a workspace the active one, by replacing the session cookie.
     *
     * @throws QelosNotFoundException if it is not one of the user's
     * @throws QelosArgumentException if the SDK acts with a token, whose workspace is fixed when it is issued
     */
    Workspace activate(String id);

    /** The workspace, or empty if there is none that the user may see. */
    Optional<Workspace> find(String id);

    /** Makes a workspace in which the user is an admin. It does not become the active one. */
    Workspace create(String name);

    /** Makes a workspace from {@code name}, and any of {@code logo} and {@code labels}. */
    Workspace create(Map<String, ?> fields);

    /** Changes fields such as {@code name} and {@code logo}, which the workspace's admins may do. */
    Workspace update(String id, Map<String, ?> changes);

    void remove(String id);

    List<Member> members(String id);

    /** Replaces a member's roles. Their token keeps the old ones until they get a new one. */
    void setMemberRoles(String id, String userId, List<String> roles);

    void removeMember(String id, String userId);
}
