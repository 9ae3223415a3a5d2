package org.qelos4j.sdk;

import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.qelos4j.model.UploadedFile;

/**
 * Uploads to the tenant's default storage, for any signed-in user. Qelos picks the file's name, and takes the extension
 * from the content type. It may compress an image again.
 *
 * <p>An upload uses little memory whatever the file's size. The SDK's time-out applies to each pause in it, and not to
 * the whole. If the file or stream cannot be read, nothing is stored and {@link UncheckedIOException} is thrown. An
 * animated image, of which Qelos would keep one frame, is refused with {@link QelosArgumentException}.
 *
 * <p>Apps do not implement this interface: later versions add methods.
 */
public interface FileStorage {
    /** Uploads a file with the content type of its extension, or as {@code application/octet-stream} for a rare one. */
    UploadedFile upload(Path file);

    /** Uploads a file with this content type, such as {@code application/pdf}. Its parameters are left out. */
    UploadedFile upload(Path file, String contentType);

    /** Uploads the rest of a stream, which is read on the calling thread and is not closed. */
    UploadedFile upload(InputStream content, String contentType);
}
