package lexlab.shell;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import lexlab.Commands;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.Spelling;

/**
 * The text of {@code help}. That on a command is its Javadoc, read from the sources that the build
 * puts beside the classes; the shell's own topics are in {@code help.txt}.
 */
final class Help {
  private static final Map<String, Topic> COMMANDS = readCommands();
  private static final Map<String, String> PAGES = readPages();
  private static final String OVERVIEW = "overview";
  private static final String ALL = "commands";

  private Help() {}

  static Collection<Topic> commands() {
    return COMMANDS.values();
  }

  static Set<String> commandNames() {
    return COMMANDS.keySet();
  }

  static Optional<Topic> command(String name) {
    return Optional.ofNullable(COMMANDS.get(name));
  }

  /** All that can follow {@code help}. */
  static Set<String> topics() {
    Set<String> topics = new TreeSet<>(COMMANDS.keySet());
    topics.addAll(PAGES.keySet());
    topics.add(ALL);
    return topics;
  }

  /** The help on a command, magic, directive or other topic; on the empty string, the overview. */
  static String on(String topic) {
    return find(topic)
        .orElseThrow(
            () ->
                new LexlabException(
                    Diagnostic.error("there is no help on " + topic)
                        .withHint(
                            Spelling.nearest(topic, topics())
                                .map(nearest -> "did you mean " + nearest + "?")
                                .orElse("help lists the commands"))));
  }

  static Optional<String> find(String topic) {
    if (topic.isEmpty() || topic.equals(OVERVIEW)) {
      return Optional.of(bySubject() + "\n" + PAGES.get(OVERVIEW));
    }
    if (topic.equals(ALL)) {
      return Optional.of(summaries());
    }
    if (COMMANDS.containsKey(topic)) {
      return command(topic).map(Topic::text);
    }
    boolean directive = Splitter.DIRECTIVES.contains(topic.replaceFirst("^/", ""));
    return Optional.ofNullable(
        PAGES.get(topic.startsWith("%") ? "magics" : directive ? "session" : topic));
  }

  private static String bySubject() {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (Topic topic : commands()) {
      names.computeIfAbsent(topic.subject(), subject -> new ArrayList<>()).add(topic.name());
    }
    StringBuilder text = new StringBuilder();
    names.forEach(
        (subject, members) -> {
          text.append(Topic.wrapped("", "", subject)).append('\n');
          text.append(Topic.wrapped("    ", "    ", String.join(" ", members))).append('\n');
        });
    return text.toString();
  }

  private static String summaries() {
    int width = commandNames().stream().mapToInt(String::length).max().orElse(0) + 2;
    List<String> lines = new ArrayList<>();
    for (Topic topic : commands()) {
      String head = topic.name() + " ".repeat(width - topic.name().length());
      lines.add(Topic.wrapped(head, " ".repeat(width), topic.summary()));
    }
    return String.join("\n", lines);
  }

  private static Map<String, Topic> readCommands() {
    Deque<Class<?>> subjects = new ArrayDeque<>();
    for (Class<?> type = Commands.class; type != Object.class; type = type.getSuperclass()) {
      subjects.push(type);
    }
    Map<String, Topic> topics = new LinkedHashMap<>();
    for (Class<?> subject : subjects) {
      Javadocs.read(resource("/lexlab/help/" + subject.getSimpleName() + ".java"), topics);
    }
    return topics;
  }

  /** A page starts at a line of {@code ==} and its names. */
  private static Map<String, String> readPages() {
    Map<String, String> pages = new LinkedHashMap<>();
    for (String page : resource("help.txt").replace("\r", "").split("(?m)^== ", -1)) {
      String[] parts = page.split("\n", 2);
      if (parts.length == 2) {
        for (String name : parts[0].split(" ", -1)) {
          pages.put(name, parts[1].stripTrailing());
        }
      }
    }
    return pages;
  }

  private static String resource(String name) {
    try (InputStream in = Help.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the build lacks " + name);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
