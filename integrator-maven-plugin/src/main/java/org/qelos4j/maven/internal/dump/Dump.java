package org.qelos4j.maven.internal.dump;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.file.BlueprintFiles;
import org.qelos4j.maven.internal.file.DumpFolder;
import org.qelos4j.maven.internal.file.FileNames;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.model.Blueprint;
import org.qelos4j.model.Entity;
import org.qelos4j.model.Member;
import org.qelos4j.model.QelosModel;
import org.qelos4j.model.QelosUser;
import org.qelos4j.model.Workspace;
import org.qelos4j.sdk.QelosNotFoundException;
import org.qelos4j.sdk.QelosSdk;

/** The {@code dump} goal. */
public record Dump(QelosSdk sdk, Report report) {
    private static final int PAGE_SIZE = 1000;

    /** Fields are listed, not excluded, because some of Qelos's replies hold password hashes and tokens. */
    private static final List<String> USER_FIELDS = List.of(
            "_id",
            "username",
            "email",
            "phone",
            "fullName",
            "firstName",
            "lastName",
            "birthDate",
            "profileImage",
            "roles",
            "socialLogins",
            "emailVerified",
            "lastLogin");

    private static final List<String> WORKSPACE_FIELDS = List.of("_id", "name", "logo", "labels");

    public void into(Path path, Selection selection) {
        List<Blueprint> blueprints = sdk.blueprints().list();
        List<String> keys =
                selection.blueprints(blueprints.stream().map(Blueprint::key).toList(), "Qelos");
        List<QelosUser> users = sdk.admin().users();
        List<Workspace> workspaces = sdk.admin().workspaces();
        EntityFormat format = new EntityFormat(users, workspaces);
        format.namesakes()
                .forEach((name, ids) -> report.warn(
                        "The workspaces " + ids + " are all named \"" + name + "\", so the dump refers to them by id"));

        long entities = 0;
        try (Draft draft = new Draft(new DumpFolder(path))) {
            DumpFolder folder = draft.folder();
            BlueprintFiles.write(
                    folder.blueprints(),
                    blueprints.stream().filter(one -> keys.contains(one.key())).toList());
            Json.write(folder.users(), picked(users, USER_FIELDS));
            Json.write(folder.workspaces(), picked(workspaces, WORKSPACE_FIELDS));
            Json.write(folder.members(), members(workspaces, format));
            for (String key : keys) {
                entities += writePages(folder, key, format);
            }
            draft.publish(keys, report);
        }
        warnOfDeleted(new DumpFolder(path), blueprints);
        report.info("Dumped " + entities + " entities, " + users.size() + " users and " + workspaces.size()
                + " workspaces into " + path);
    }

    /** Their files may be the last copy, so they stay. */
    private void warnOfDeleted(DumpFolder folder, List<Blueprint> blueprints) {
        List<Path> current =
                blueprints.stream().map(one -> folder.entities(one.key())).toList();
        for (Path entities : FileNames.list(folder.entities())) {
            if (Files.isDirectory(entities) && !current.contains(entities)) {
                report.warn(entities + " is for a blueprint that Qelos does not have. A restore will bring it back");
            }
        }
    }

    private long writePages(DumpFolder folder, String blueprint, EntityFormat format) {
        long count = 0;
        try (Stream<Entity<Map<String, Object>>> stream = sdk.entities(blueprint).stream()) {
            Iterator<Entity<Map<String, Object>>> entities = stream.iterator();
            for (int number = 1; entities.hasNext(); number++) {
                List<ObjectNode> page = new ArrayList<>();
                while (page.size() < PAGE_SIZE && entities.hasNext()) {
                    page.add(format.of(entities.next()));
                }
                Json.write(folder.page(blueprint, number), page);
                count += page.size();
                report.info(blueprint + ": " + count + " entities");
            }
        }
        return count;
    }

    private List<ObjectNode> members(List<Workspace> workspaces, EntityFormat format) {
        List<ObjectNode> members = new ArrayList<>();
        for (Workspace workspace : workspaces) {
            for (Member member : membersOf(workspace)) {
                members.add(Json.object()
                        .put("workspace", format.workspace(workspace.id()))
                        .put("user", format.user(member.userId()))
                        .putPOJO("roles", member.roles()));
            }
        }
        return members;
    }

    private List<Member> membersOf(Workspace workspace) {
        try {
            return sdk.workspaces().members(workspace.id());
        } catch (QelosNotFoundException e) {
            report.warn("The dump lacks the members of \"" + workspace.name() + "\". " + e.getMessage());
            return List.of();
        }
    }

    private static List<ObjectNode> picked(List<? extends QelosModel> models, List<String> fields) {
        return models.stream()
                .map(model -> Json.pick(Json.object(model.toMap()), fields))
                .toList();
    }
}
