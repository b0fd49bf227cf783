package lexlab.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.TextFiles;
import lexlab.text.Work;

/**
 * Puts generated files into a folder, all of them or none. It replaces only files that bear an
 * intact {@link Stamp}, and leaves those that would not change untouched, for the sake of make.
 */
final class OutputFolder {
  /** A change to the folder that has been made, and can be taken back. */
  private interface Undo {
    void run() throws IOException;
  }

  private final Path folder;
  private final Deque<Undo> done = new ArrayDeque<>();

  private OutputFolder(Path folder) {
    this.folder = folder;
  }

  static void write(Path folder, Map<String, String> files) {
    OutputFolder output = new OutputFolder(folder);
    try {
      output.replace(output.changes(files));
    } catch (IOException failure) {
      throw TextFiles.failed("write", folder.toString(), failure);
    }
  }

  /** Removes a folder of lexlab's own, as far as that can be done. */
  static void delete(Path tree) {
    try (Stream<Path> paths = Files.walk(tree)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException failure) {
      Work.warn(Diagnostic.warning("cannot remove the temporary folder " + tree));
    }
  }

  private Map<Path, String> changes(Map<String, String> files) throws IOException {
    Map<Path, String> changes = new LinkedHashMap<>();
    List<Diagnostic> refusals = new ArrayList<>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(TextFiles.path(file.getKey()));
      boolean readable = Files.isRegularFile(path) && Files.size(path) <= Limit.FILE_SIZE.get();
      String old = readable ? new String(Files.readAllBytes(path), UTF_8) : "";
      if (old.equals(file.getValue())) {
        continue;
      }
      Stamp.Author author = Files.isSymbolicLink(path) ? Stamp.Author.USER : Stamp.authorOf(old);
      if (Files.exists(path, NOFOLLOW_LINKS) && author != Stamp.Author.LEXLAB) {
        String why =
            author == Stamp.Author.USER
                ? "lexlab did not write it"
                : "it was edited after lexlab wrote it";
        refusals.add(
            Diagnostic.error("will not overwrite " + path + ": " + why)
                .withHint("move it away, or generate into another folder; nothing was written"));
      }
      changes.put(path, file.getValue());
    }
    if (!refusals.isEmpty()) {
      throw new LexlabException(refusals);
    }
    return changes;
  }

  /** Writes every file under a temporary name first, and then only renames. */
  private void replace(Map<Path, String> changes) throws IOException {
    if (changes.isEmpty()) {
      return;
    }
    boolean complete = false;
    try {
      createFolder(folder);
      Path stage = Files.createTempDirectory(folder, ".lexlab-");
      done.push(() -> delete(stage));
      List<Path> paths = List.copyOf(changes.keySet());
      for (int i = 0; i < paths.size(); i++) {
        Files.writeString(
            stage.resolve("new" + i), Objects.requireNonNull(changes.get(paths.get(i))));
        createFolder(Objects.requireNonNull(paths.get(i).getParent()));
      }
      for (int i = 0; i < paths.size(); i++) {
        if (Files.exists(paths.get(i))) {
          move(paths.get(i), stage.resolve("old" + i));
        }
        move(stage.resolve("new" + i), paths.get(i));
      }
      complete = true;
      delete(stage);
    } finally {
      while (!complete && !done.isEmpty()) {
        done.pop().run();
      }
    }
  }

  private void createFolder(Path wanted) throws IOException {
    Deque<Path> missing = new ArrayDeque<>();
    for (Path path = wanted; path != null && !Files.isDirectory(path); path = path.getParent()) {
      if (Files.exists(path, NOFOLLOW_LINKS)) {
        throw new LexlabException("cannot write into " + path + ": it is not a folder");
      }
      missing.push(path);
    }
    for (Path path : missing) {
      if (!Files.isDirectory(path)) {
        Files.createDirectory(path);
        done.push(() -> Files.delete(path));
      }
    }
  }

  private void move(Path from, Path to) throws IOException {
    Files.move(from, to);
    done.push(() -> Files.move(to, from));
  }
}
