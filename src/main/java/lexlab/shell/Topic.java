package lexlab.shell;

import java.util.ArrayList;
import java.util.List;

/**
 * The help on one command.
 *
 * @param subject the heading under which it is listed
 */
record Topic(String name, String subject, List<Overload> overloads) {
  private static final int WIDTH = 78;

  /** One way to call a command. The example is empty if it has none. */
  record Overload(String signature, List<String> paragraphs, String example) {}

  List<String> signatures() {
    return overloads.stream().map(Overload::signature).toList();
  }

  /** The first sentence. */
  String summary() {
    List<String> paragraphs = overloads.get(0).paragraphs();
    return paragraphs.isEmpty() ? "" : paragraphs.get(0).split("(?<=\\.) (?=\\p{Lu})", 2)[0];
  }

  /** The whole help, for a terminal. */
  String text() {
    List<String> lines = new ArrayList<>();
    for (Overload overload : overloads) {
      lines.add(overload.signature());
      for (String paragraph : overload.paragraphs()) {
        lines.add(wrapped("    ", "    ", paragraph));
      }
      if (!overload.example().isEmpty()) {
        lines.add("\n    Example:\n" + overload.example().indent(6));
      }
    }
    return String.join("\n", lines).stripTrailing();
  }

  /** A paragraph broken into lines, the first after one prefix and the rest after another. */
  static String wrapped(String first, String rest, String paragraph) {
    StringBuilder text = new StringBuilder(first);
    int column = first.length();
    boolean fresh = true;
    for (String word : paragraph.split(" +", -1)) {
      if (!fresh && column + 1 + word.length() > WIDTH) {
        text.append('\n').append(rest);
        column = rest.length();
        fresh = true;
      }
      text.append(fresh ? "" : " ").append(word);
      column += word.length() + (fresh ? 0 : 1);
      fresh = false;
    }
    return text.toString();
  }
}
