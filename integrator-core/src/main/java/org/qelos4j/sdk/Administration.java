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
    /** Every user of the tenant, with their email address. */
    List<QelosUser> users();

    /** The users whose username contains this literal text, in any letter case. */
    List<QelosUser> searchUsers(String text);

    /** The user with exactly this username, or else with its lower-case form, which is how Qelos stores most. */
    Optional<QelosUser> findUser(String username);

    /**
     * Makes a user with these tenant roles, or with Qelos's default if there are none. Nobody is signed in. It refuses
     * what {@link #createUser(Map)} does.
     */
    QelosUser createUser(SignUp details, String... roles);

    /**
     * Makes a user from a {@code username} and any of {@code password}, {@code email}, {@code phone}, {@code firstName},
     * {@code lastName}, {@code fullName}, {@code birthDate}, {@code profileImage}, {@code roles}, {@code emailVerified},
     * {@code socialLogins}, {@code metadata} and {@code internalMetadata}. It reads the user back, and throws with the
     * code {@code STORED_OTHERWISE} if Qelos stored something else.
     *
     * @throws QelosArgumentException for an unknown field, a value of the wrong type, metadata that the tenant has not
     *     declared, or an email address other than the username where usernames are addresses, as they are by default
     * @throws QelosValidationException if the username is taken, or has to be an email address and is none
     */
    QelosUser createUser(Map<String, ?> fields);

    /** Every workspace of the tenant, without members or roles. */
    List<Workspace> workspaces();

    /**
     * Makes a workspace for other users.
     *
     * @param fields {@code name}, and any of {@code logo} and {@code labels}
     * @param members each member's roles, by user id; with none, the admin becomes its member
     * @throws QelosNotFoundException if a member is no user; nothing is made
     */
    Workspace createWorkspace(Map<String, ?> fields, Map<String, List<String>> members);

    /**
     * An SDK that acts as another user, with no workspace. It makes one call to check that Qelos agrees, because Qelos
     * ignores the wish of someone who is no admin, and acts as them. It shares this SDK's credential, so signing in or
     * out through it changes both. It cannot manage API tokens, and has this interface's rights only if that user is an
     * admin. Its raw requests about users and workspaces keep the admin's rights.
     *
     * @throws QelosNotFoundException if there is no such user
     */
    QelosSdk actingAs(String userId);

    /**
     * An SDK that acts as another user in one of their workspaces.
     *
     * @throws QelosAccessException also if the workspace is not theirs
     */
    QelosSdk actingAs(String userId, String workspaceId);
}
