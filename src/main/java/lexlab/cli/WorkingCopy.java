package lexlab.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lexlab.text.AtomicFiles;

/**
 * The shipped notebooks and labs in, a student's copy of them out. A file that is missing is
 * copied. One that is there is replaced only if it is, byte for byte, what lexlab once put there.
 */
final class WorkingCopy {
  private static final List<String> FOLDERS = List.of("notebooks", "lab-exercises");

  /** The digests of the files as they were copied, in the format of sha256sum. */
  private static final String RECORD = ".lexlab-copied";

  private WorkingCopy() {}

  static void update(Path home, Path copy) throws IOException {
    Files.createDirectories(copy);
    if (Files.isSameFile(home, copy)) {
      return;
    }
    Map<String, String> copied = readRecord(copy.resolve(RECORD));
    for (String folder : FOLDERS) {
      for (Path file : shipped(home, folder)) {
        String name = file.toString().replace('\\', '/');
        Path target = copy.resolve(file);
        byte[] original = Files.readAllBytes(home.resolve(file));
        boolean missing = !Files.exists(target, LinkOption.NOFOLLOW_LINKS);
        String present = Files.isRegularFile(target) ? digest(Files.readAllBytes(target)) : "";
        if (missing || (present.equals(copied.get(name)) && !present.equals(digest(original)))) {
          Files.createDirectories(target.resolveSibling(""));
          AtomicFiles.write(target, original);
          copied.put(name, digest(original));
        }
      }
    }
    StringBuilder record = new StringBuilder();
    copied.forEach((name, digest) -> record.append(digest).append("  ").append(name).append('\n'));
    AtomicFiles.write(copy.resolve(RECORD), record.toString());
  }

  private static List<Path> shipped(Path home, String folder) throws IOException {
    if (!Files.isDirectory(home.resolve(folder))) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(home.resolve(folder))) {
      return files
          .filter(Files::isRegularFile)
          .map(home::relativize)
          .filter(WorkingCopy::isForStudents)
          .toList();
    }
  }

  private static boolean isForStudents(Path file) {
    for (Path part : file) {
      if (part.toString().equals("solutions") || part.toString().startsWith(".")) {
        return false;
      }
    }
    return true;
  }

  private static Map<String, String> readRecord(Path record) throws IOException {
    Map<String, String> copied = new TreeMap<>();
    if (Files.exists(record)) {
      for (String line :
          new String(Files.readAllBytes(record), StandardCharsets.UTF_8).lines().toList()) {
        String[] fields = line.split("  ", 2);
        if (fields.length == 2 && !fields[0].isEmpty()) {
          copied.put(fields[1], fields[0]);
        }
      }
    }
    return copied;
  }

  private static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
