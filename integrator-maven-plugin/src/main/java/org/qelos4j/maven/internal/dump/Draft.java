package org.qelos4j.maven.internal.dump;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.qelos4j.maven.internal.GoalFailure;
import org.qelos4j.maven.internal.Report;
import org.qelos4j.maven.internal.file.AtomicFile;
import org.qelos4j.maven.internal.file.DumpFolder;
import org.qelos4j.maven.internal.file.FileNames;

/** A dump in the making. It is kept apart until it is whole, so one that fails leaves the last one as it was. */
final class Draft implements AutoCloseable {
    private final DumpFolder dump;
    private final DumpFolder draft;

    Draft(DumpFolder dump) {
        this.dump = dump;
        try {
            Files.createDirectories(dump.root());
            this.draft = new DumpFolder(Files.createTempDirectory(dump.root(), ".draft-"));
        } catch (IOException e) {
            throw GoalFailure.cannot("write to", dump.root(), e);
        }
    }

    DumpFolder folder() {
        return draft;
    }

    void publish(List<String> blueprints, Report report) {
        try {
            Files.createDirectories(dump.entities());
            for (String blueprint : blueprints) {
                publishPages(blueprint, report);
            }
            for (Path file : contents()) {
                if (Files.isRegularFile(file)) {
                    AtomicFile.move(file, dump.root().resolve(draft.root().relativize(file)));
                }
            }
        } catch (IOException e) {
            throw GoalFailure.cannot("write to", dump.root(), e);
        }
    }

    private void publishPages(String blueprint, Report report) throws IOException {
        Path folder = Files.createDirectories(dump.entities(blueprint));
        List<Path> pages = DumpFolder.entityFiles(draft.entities(blueprint));
        for (Path page : pages) {
            AtomicFile.move(page, folder.resolve(FileNames.of(page)));
        }
        for (Path file : DumpFolder.entityFiles(folder)) {
            if (!DumpFolder.isPage(file)) {
                report.warn(file + " is not from this dump, but a restore will read it too");
            } else if (!pages.contains(draft.entities(blueprint).resolve(FileNames.of(file)))) {
                Files.delete(file);
            }
        }
    }

    /** Everything in the draft, with each folder after what it holds. */
    private List<Path> contents() throws IOException {
        try (Stream<Path> paths = Files.walk(draft.root())) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }

    @Override
    public void close() {
        try {
            for (Path path : contents()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw GoalFailure.cannot("remove", draft.root(), e);
        }
    }
}
