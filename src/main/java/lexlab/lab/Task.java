package lexlab.lab;

import java.util.List;
import java.util.Optional;
import lexlab.text.CharSet;

/**
 * The content of an exercise file.
 *
 * @param id the name of a built-in exercise or a variant, or the path of a file
 * @param statement paragraphs, in which backquotes enclose code
 * @param form how an answer that comes as text is read
 * @param solution of the type {@link Kind#solutionType()}; the given, if the file has no other
 * @param alphabet the symbols of the texts on which rewriters are compared
 * @param mostStates the most states that an automaton may have
 */
record Task(
    String id,
    String title,
    String statement,
    Kind kind,
    Form form,
    Optional<Given> given,
    Object solution,
    CharSet alphabet,
    int mostStates,
    List<String> hints) {

  /** What the student is shown to start from. */
  record Given(Form form, String text, Object value) {}
}
