package lexlab.lab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * A file that was handed in.
 *
 * @param student its name without the extension or, if it lies deeper in a folder of answers, the
 *     name of its own folder there
 * @param obstacle why it is not to be opened, or the empty string
 */
record Submission(Path file, String student, String obstacle) {
  /** The files that were named, and those anywhere in the folders that were, by name. */
  static List<Submission> find(List<Path> places) {
    List<Submission> all = new ArrayList<>();
    for (Path place : places) {
      if (Files.isDirectory(place)) {
        all.addAll(within(place));
      } else {
        boolean special = Files.exists(place) && !Files.isRegularFile(place);
        all.add(new Submission(place, stem(place), special ? "this is not a plain file" : ""));
      }
    }
    return all.stream().distinct().toList();
  }

  private static List<Submission> within(Path folder) {
    List<Submission> found = new ArrayList<>();
    Deque<Path> open = new ArrayDeque<>(List.of(folder));
    while (!open.isEmpty()) {
      Path next = open.pop();
      try (Stream<Path> entries = Files.list(next)) {
        for (Path entry : entries.filter(Submission::isHandedIn).toList()) {
          if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            open.push(entry);
          } else {
            found.add(new Submission(entry, student(folder, entry), obstacle(entry)));
          }
        }
      } catch (IOException | UncheckedIOException unreadable) {
        found.add(new Submission(next, stem(next), "this folder cannot be read"));
      }
    }
    found.sort(Comparator.comparing(Submission::file));
    return found;
  }

  /** Leaves out what editors, archivers and file managers put beside the answers. */
  private static boolean isHandedIn(Path entry) {
    return !String.valueOf(entry.getFileName())
        .matches("\\..*|.*~|__MACOSX|Thumbs\\.db|desktop\\.ini|.*\\" + ExerciseFile.EXTENSION);
  }

  /** A link in a student's archive could point at the solution, or at any file of the teacher's. */
  private static String obstacle(Path entry) {
    if (Files.isSymbolicLink(entry)) {
      return "this is a link, and links in a folder of answers are not followed";
    }
    return Files.isRegularFile(entry) ? "" : "this is not a plain file";
  }

  private static String student(Path folder, Path entry) {
    Path inside = folder.relativize(entry);
    return inside.getNameCount() > 1 ? inside.getName(0).toString() : stem(entry);
  }

  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
