package lexlab.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.Source;
import lexlab.text.Spelling;
import lexlab.text.TextFiles;
import lexlab.view.Table;
import lexlab.view.Text;
import lexlab.view.View;
import lexlab.view.Views;

/** Finds exercises: the built-in ones, which lie in the jar, practice variants, and files. */
@Internal
public final class Exercises {
  private static final String FOLDER = "exercises/";

  private Exercises() {}

  /** The built-in exercise or the variant with this id, or else the exercise in this file. */
  public static Exercise find(String id) {
    if (ids().contains(id)) {
      String name = id + ExerciseFile.EXTENSION;
      return new Exercise(ExerciseFile.parse(id, new Source(name, resource(name)), null));
    }
    if (id.startsWith(Practice.PREFIX)) {
      return Practice.named(id);
    }
    Path file = file(id);
    if (!Files.exists(file) && id.matches("[^/\\\\]*") && !id.endsWith(ExerciseFile.EXTENSION)) {
      throw new LexlabException(
          Diagnostic.error("there is no exercise or file " + Escapes.word(id))
              .withHint(
                  Spelling.nearest(id, ids())
                      .map(near -> "did you mean " + near + "?")
                      .orElse("exercises() lists the built-in ones")));
    }
    return new Exercise(ExerciseFile.parse(id, TextFiles.read(file), file));
  }

  /** The exercises that a notebook has answer blocks for, less those for practice. */
  static List<Exercise> ofLab(Path notebook) {
    List<Exercise> tasks =
        Notebook.read(notebook).answers().stream()
            .map(Notebook.Answer::id)
            .filter(id -> !id.startsWith(Practice.PREFIX))
            .distinct()
            .map(
                id ->
                    ids().contains(id)
                        ? id
                        : notebook.resolveSibling(TextFiles.path(id)).toString())
            .map(Exercises::find)
            .toList();
    if (tasks.isEmpty()) {
      throw new LexlabException(notebook + " has no %%answer block, and so no exercise");
    }
    return tasks;
  }

  /** The file that an id names, in which the extension may be left out. */
  private static Path file(String id) {
    Path named = TextFiles.path(id);
    Path extended = TextFiles.path(id + ExerciseFile.EXTENSION);
    return !Files.isRegularFile(named) && Files.exists(extended) ? extended : named;
  }

  /** The ids of the built-in exercises, in the order of the labs. */
  static List<String> ids() {
    return resource("index.txt").lines().toList();
  }

  /** A table of the built-in exercises. */
  public static View list() {
    Table.Builder table = Table.with("id", "title");
    ids().forEach(id -> table.add(Text.code(id), find(id).title()));
    return Views.of(table.build()).all();
  }

  private static String resource(String name) {
    try (InputStream in = Exercises.class.getResourceAsStream(FOLDER + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
