package lexlab.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The source of a class of commands in, a {@link Topic} for each public static member out. */
final class Javadocs {
  private static final Pattern EXAMPLE =
      Pattern.compile("<pre>\\{@code\\s*?\\n?(.*?)\\s*}</pre>", Pattern.DOTALL);
  private static final Pattern MEMBER =
      Pattern.compile("public static (?:final )?(?:<.*?> )?(.+?) (\\w+)(\\(.*\\))?(?: throws .*)?");

  private Javadocs() {}

  /** Adds a class's members to the topics; one that has a known name becomes its overload. */
  static void read(String source, Map<String, Topic> topics) {
    String subject = "";
    String comment = "";
    int start = -1;
    for (JavaToken token = JavaToken.at(source, 0);
        token.kind() != JavaToken.Kind.END;
        token = JavaToken.at(source, token.end())) {
      if (token.text().startsWith("/**")) {
        comment = token.text().substring(3, token.text().length() - 2);
        comment = comment.replaceAll("(?m)^\\h*\\* ?", "").replace("\r", "");
      } else if (token.is("class") && subject.isEmpty()) {
        subject = String.join(" ", paragraphs(comment)).replaceFirst("\\.( .*)?$", "");
        start = -1;
      } else if (token.is("public")) {
        start = token.start();
      } else if (token.is("{") || token.is("=") || token.is(";")) {
        if (start >= 0) {
          add(source.substring(start, token.start()), comment, subject, topics);
        }
        start = -1;
        comment = "";
      }
    }
  }

  private static void add(String head, String comment, String subject, Map<String, Topic> topics) {
    String flat = head.replaceAll("@\\w+\\s*", "").replaceAll("\\s+", " ").replace("( ", "(");
    Matcher member = MEMBER.matcher(flat.strip());
    if (!member.matches()) {
      return;
    }
    String name = member.group(2);
    String type = member.group(1);
    String signature =
        member.group(3) == null
            ? type + " " + name
            : name + member.group(3) + (type.equals("void") ? "" : " → " + type);
    Matcher example = EXAMPLE.matcher(comment);
    String code = example.find() ? example.group(1).stripIndent() : "";
    topics
        .computeIfAbsent(name, key -> new Topic(name, subject, new ArrayList<>()))
        .overloads()
        .add(new Topic.Overload(signature, paragraphs(example.replaceAll("<p>")), code));
  }

  private static List<String> paragraphs(String comment) {
    List<String> paragraphs = new ArrayList<>();
    String tagless =
        comment
            .replaceAll("(?m)^@param (\\w+)", "<p>$1:")
            .replaceAll("(?m)^@return", "<p>Returns")
            .replaceAll("(?m)^@throws \\w+", "<p>An error")
            .replaceAll("(?m)^@see", "<p>See");
    for (String paragraph : tagless.split("<p>|(?=<li>)", -1)) {
      String text = plain(paragraph).replaceAll("\\s+", " ").strip();
      if (!text.isEmpty()) {
        paragraphs.add(text);
      }
    }
    return paragraphs;
  }

  /** Resolves inline tags, whose braces nest, and the HTML between them. */
  private static String plain(String javadoc) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int tag = javadoc.indexOf("{@"); tag >= 0; tag = javadoc.indexOf("{@", from)) {
      text.append(withoutHtml(javadoc.substring(from, tag)));
      from = tag + 1;
      for (int depth = 1; depth > 0 && from < javadoc.length(); from++) {
        depth += javadoc.charAt(from) == '{' ? 1 : javadoc.charAt(from) == '}' ? -1 : 0;
      }
      String[] parts = javadoc.substring(tag, from - 1).split("\\s+", 2);
      String content = parts.length < 2 ? "" : parts[1];
      boolean link = parts[0].startsWith("{@link");
      text.append(link ? content.replaceFirst("^#", "").replace('#', '.') : content);
    }
    return text.append(withoutHtml(javadoc.substring(from))).toString();
  }

  private static String withoutHtml(String html) {
    return html.replace("<li>", "- ")
        .replaceAll("</?\\w+>", "")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&#47;", "/")
        .replace("&#64;", "@")
        .replace("&amp;", "&");
  }
}
