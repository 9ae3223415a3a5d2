package org.qelos4j.testkit;

import java.util.NoSuchElementException;
import org.qelos4j.testkit.internal.api.Gateway;
import org.qelos4j.testkit.internal.api.UploadApi;
import org.qelos4j.testkit.internal.http.Json;

/** The default storage of a {@link FakeQelos}. It keeps files in memory, and serves each at its public URL. */
public final class FakeStorage {
    private final UploadApi uploads;

    FakeStorage(Gateway gateway, String url) {
        this.uploads = gateway.uploads;
        gateway.tenant.change(() -> uploads.addStorage(Json.object(
                "name",
                "Files",
                "kind",
                "s3",
                "isDefault",
                true,
                "metadata",
                Json.object("publicUrl", url + UploadApi.PUBLIC_PATH))));
    }

    /**
     * Returns what is stored at a public URL.
     *
     * @throws NoSuchElementException if nothing is
     */
    public byte[] content(String url) {
        return uploads.content(url).orElseThrow(() -> new NoSuchElementException("Nothing is stored at " + url));
    }

    /** Returns how many files are stored. */
    public int count() {
        return uploads.count();
    }
}
