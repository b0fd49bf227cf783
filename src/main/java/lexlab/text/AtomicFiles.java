package lexlab.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file so that it holds all of its old content or all of the new, whatever fails: the
 * bytes go to a new file beside it, which then takes its name.
 */
@Internal
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Writes a text as UTF-8. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  /** Writes bytes into a folder that exists. A link is followed, and permissions are kept. */
  public static void write(Path file, byte[] bytes) {
    if (Files.isDirectory(file)) {
      throw new LexlabException("cannot write " + file + ": it is a folder");
    }
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new LexlabException("cannot write " + file + ": there is no folder " + folder);
    }
    try {
      if (!Files.exists(file)) {
        replace(file, bytes);
      } else if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), bytes);
      } else {
        Files.write(file, bytes); // A pipe or a device must stay what it is.
      }
    } catch (IOException failure) {
      throw TextFiles.failed("write", file.toString(), failure);
    }
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".lexlab-" + unique + ".tmp");
    try {
      try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (old != null && Files.exists(file)) {
          Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
        for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
          channel.write(rest);
        }
        channel.force(true);
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
