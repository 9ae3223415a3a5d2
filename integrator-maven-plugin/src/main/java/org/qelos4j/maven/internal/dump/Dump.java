package org.qelos4j.maven.internal.dump;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.file.BlueprintFiles;
import org.qelos4j.maven.internal.file.DumpFolder;
import org.qelos4j.maven.internal.file.FileNames;
import org.qelos4j.maven.internal.file.Json;
import org.qelos4j.maven.internal.file.Schema;
import org.qelos4j.maven.internal.stored.Api;
import org.qelos4j.maven.internal.stored.StoredBlueprint;
import org.qelos4j.sdk.QelosNotFoundException;
import org.qelos4j.sdk.QelosSdk;

/** The {@code dump} goal. */
public record Dump(QelosSdk sdk, Report report) {
    private static final int PAGE_SIZE = 1000;

    private static final List<String> WORKSPACE_FIELDS = List.of("_id", "name", "logo", "labels");

    private static final List<String> INVITE_FIELDS = List.of("email", "phone", "name", "roles");

    public void into(Path path, Selection selection) {
        Api api = new Api(sdk);
        List<Schema> blueprints = api.blueprints();
        List<String> keys =
                selection.blueprints(blueprints.stream().map(Schema::key).toList(), "Qelos");
        List<Schema> chosen =
                blueprints.stream().filter(one -> keys.contains(one.key())).toList();
        List<ObjectNode> users = api.users();
        List<ObjectNode> workspaces = api.workspaces();
        EntityFormat format = new EntityFormat(users, workspaces);
        format.namesakes()
                .forEach((name, ids) -> report.warn(
                        "The workspaces " + ids + " are all named \"" + name + "\", so the dump refers to them by id"));

        long entities = 0;
        try (Draft draft = new Draft(new DumpFolder(path))) {
            DumpFolder folder = draft.folder();
            BlueprintFiles.write(folder.blueprints(), chosen);
            Json.write(folder.users(), users);
            writeWorkspaces(folder, workspaces, format);
            List<String> shortfalls = new ArrayList<>();
            for (Schema blueprint : chosen) {
                entities += writeEntities(folder, blueprint, format, shortfalls);
            }
            if (!shortfalls.isEmpty()) {
                throw new GoalFailure(
                        "The dump would lack entities, so " + path + " is left as it was:",
                        shortfalls,
                        shortfalls.size());
            }
            draft.publish(keys, report);
        }
        warnOfDeleted(new DumpFolder(path), blueprints);
        report.info("Dumped " + entities + " entities, " + users.size() + " users and " + workspaces.size()
                + " workspaces into " + path);
    }

    /** Their files may be the last copy, so they stay. */
    private void warnOfDeleted(DumpFolder folder, List<Schema> blueprints) {
        List<Path> current =
                blueprints.stream().map(one -> folder.entities(one.key())).toList();
        for (Path entities : FileNames.list(folder.entities())) {
            if (Files.isDirectory(entities) && !current.contains(entities)) {
                report.warn(entities + " is for a blueprint that Qelos does not have. A restore will bring it back");
            }
        }
    }

    private long writeEntities(DumpFolder folder, Schema blueprint, EntityFormat format, List<String> shortfalls) {
        StoredBlueprint stored = StoredBlueprint.of(sdk, blueprint);
        long counted = stored.refreshedCount();
        long written = counted == 0 ? 0 : writePages(folder, blueprint.key(), stored, format);
        // A second count allows for entities that were deleted meanwhile.
        if (written < counted && written < stored.count()) {
            shortfalls.add(blueprint.key() + ": Qelos counts " + counted + " entities, but listed " + written + ". "
                    + blueprint
                            .obstacleToListing()
                            .map(obstacle -> obstacle + ". Change its properties, or leave it out with qelos.only")
                            .orElse("If they were being changed, dump again"));
        }
        return written;
    }

    private long writePages(DumpFolder folder, String blueprint, StoredBlueprint stored, EntityFormat format) {
        long count = 0;
        try (Stream<ObjectNode> stream = stored.entities()) {
            Iterator<ObjectNode> entities = stream.iterator();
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

    private void writeWorkspaces(DumpFolder folder, List<ObjectNode> listed, EntityFormat format) {
        List<ObjectNode> workspaces = new ArrayList<>();
        List<ObjectNode> members = new ArrayList<>();
        for (ObjectNode summary : listed) {
            ObjectNode workspace = Json.pick(summary, WORKSPACE_FIELDS);
            workspaces.add(workspace);
            JsonNode people = peopleOf(workspace);
            for (JsonNode invite : people.path("invites")) {
                workspace.withArrayProperty("invites").add(Json.pick(invite, INVITE_FIELDS));
            }
            Set<String> seen = new HashSet<>();
            for (JsonNode member : people.path("members")) {
                String user = member.path("user").asText();
                // Of a member who is listed twice, Qelos uses the first entry.
                if (seen.add(user)) {
                    members.add(Json.object()
                            .put(
                                    "workspace",
                                    format.workspace(workspace.path("_id").asText()))
                            .put("user", format.user(user))
                            .setAll(Json.pick(member, List.of("roles"))));
                }
            }
        }
        Json.write(folder.workspaces(), workspaces);
        Json.write(folder.members(), members);
    }

    private JsonNode peopleOf(ObjectNode workspace) {
        try {
            return new Api(sdk).get("/api/workspaces/" + workspace.path("_id").asText());
        } catch (QelosNotFoundException e) {
            report.warn("The dump lacks the members of " + workspace.path("name") + ". " + e.getMessage());
            return Json.object();
        }
    }
}
