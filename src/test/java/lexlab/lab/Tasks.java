package lexlab.lab;

import lexlab.text.Source;

/** Exercises for tests, from the text of their fields. */
final class Tasks {
  private Tasks() {}

  static Exercise parse(String file) {
    return new Exercise(ExerciseFile.parse("test", new Source("test.exercise", file), null));
  }

  static Exercise of(String kind, String field, String value, String... more) {
    String head = "lexlab exercise 1\ntask: Do it.\nanswer: " + kind + "\n";
    return parse(head + field + ":\n" + value.indent(2) + String.join("\n", more));
  }
}
