package org.qelos4j.maven.internal.restore;

import java.util.List;
import java.util.function.Consumer;
import org.qelos4j.maven.internal.Connection;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.Selection;
import org.qelos4j.maven.internal.file.DumpFolder;
import org.qelos4j.maven.internal.stored.Api;
import org.qelos4j.maven.internal.stored.StoredBlueprint;
import org.qelos4j.sdk.QelosNotFoundException;
import org.qelos4j.sdk.QelosSdk;

/** The {@code restore} goal. It reads and checks everything before its first write. */
public final class Restore {
    private final Connection connection;
    private final QelosSdk sdk;
    private final RestoreOptions options;
    private final Report report;

    public Restore(Connection connection, RestoreOptions options, Report report) {
        this.connection = connection;
        this.sdk = connection.sdk();
        this.options = options;
        this.report = report;
    }

    public void run() {
        DumpFolder dump = new DumpFolder(options.path());
        Source source = new Source(dump, options.selection(), Overrides.parse(options.override()));
        if (source.blueprints().stream().allMatch(key -> source.files(key).isEmpty())) {
            report.warn("No file of entities in " + dump.entities() + " is chosen");
        }
        Schemas schemas = new Schemas(sdk, source, List.of(dump.blueprints(), options.blueprints()), report);
        Inventory inventory = new Inventory(source, schemas.inOrder(), report);
        Users users = new Users(sdk, dump.users(), report);
        DumpedWorkspaces dumpedWorkspaces = new DumpedWorkspaces(dump);

        try (Journal journal = Journal.open(dump.journals(), connection.target(), options.dryRun())) {
            Workspaces workspaces = planOwners(inventory, users, dumpedWorkspaces, journal);
            IdMap ids = findEntities(schemas, inventory, journal);

            report.info(
                    (options.dryRun() ? "Dry run of " : "Restoring ") + dump.root() + " into " + connection.target());
            Tally tally = new Tally(report);
            Consumer<Destination> writeEntities =
                    destination -> new EntityPasses(source, schemas, inventory, ids, destination, tally, report).run();
            String created;
            if (options.dryRun()) {
                writeEntities.accept(new Destination.Nowhere());
                created = "Nothing was written. A restore would end with: "
                        + created(schemas.missing().size(), users.missing(), workspaces.missing());
            } else {
                created = write(schemas, users, workspaces, journal, tally, writeEntities);
                if (options.replace()) {
                    new Replacement(sdk, source, schemas, ids, tally, report).run();
                }
            }

            report.info(created + " Entities: " + tally.counts() + ".");
            if (tally.anyFailed()) {
                throw tally.failure(options.dryRun() ? "A restore would be incomplete." : "The restore is incomplete.");
            }
        }
    }

    /** A whole restore brings every user and workspace, and a part of one brings those that it needs. */
    private Workspaces planOwners(Inventory inventory, Users users, DumpedWorkspaces dumped, Journal journal) {
        Problems problems = new Problems(report);
        Workspaces workspaces = new Workspaces(sdk, dumped, journal.workspaces(), problems);
        if (options.selection().equals(Selection.ALL)) {
            users.needAll();
            workspaces.needAll();
        }
        inventory.users().forEach((user, place) -> {
            if (!users.need(user)) {
                problems.unknown(place, "user", user);
            }
        });
        inventory.workspaces().forEach(workspaces::need);
        workspaces.planMembers(inventory, users);
        problems.throwIfAny();
        return workspaces;
    }

    private IdMap findEntities(Schemas schemas, Inventory inventory, Journal journal) {
        IdMap ids = new IdMap();
        inventory
                .mentioned()
                .forEach((blueprint, keys) -> schemas.inQelos(blueprint).ifPresent(schema -> {
                    StoredBlueprint stored = StoredBlueprint.of(sdk, schema);
                    long count;
                    try {
                        count = options.dryRun() ? stored.count() : stored.refreshedCount();
                    } catch (QelosNotFoundException rememberedAsMissing) {
                        return;
                    }
                    Journal.Section section = journal.entities(blueprint);
                    if (!inventory.keys(blueprint).isEmpty()) {
                        new Creations(stored, schema, section).recover(inventory.keys(blueprint), report);
                    }
                    ids.load(schema, keys, stored, count, section);
                }));
        return ids;
    }

    /** Returns what it created besides entities. */
    private String write(
            Schemas schemas,
            Users users,
            Workspaces workspaces,
            Journal journal,
            Tally tally,
            Consumer<Destination> writeEntities) {
        NewBlueprints blueprints = new NewBlueprints(sdk, schemas, journal.rules(), tally, report);
        try {
            int newBlueprints = blueprints.create();
            int newUsers = users.createMissing(connection.newUserPassword(), tally);
            if (newUsers > 0 && connection.newUserPassword().isEmpty()) {
                report.warn("The " + newUsers + " new users have random passwords that nobody knows."
                        + " An admin can set theirs in Qelos, and QELOS_NEW_USER_PASSWORD sets one at creation");
            }
            int newWorkspaces =
                    workspaces.createMissing(new NewWorkspaces(new Api(sdk), users, journal, tally, report));
            writeEntities.accept(new QelosDestination(connection, schemas, journal, users, workspaces, report));
            return created(newBlueprints, newUsers, newWorkspaces);
        } finally {
            blueprints.complete();
        }
    }

    private static String created(int blueprints, int users, int workspaces) {
        return "Created " + blueprints + " blueprints, " + users + " users and " + workspaces + " workspaces.";
    }
}
