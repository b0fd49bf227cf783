package lexlab.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lexlab.Commands;
import lexlab.testing.Sitting;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the examples of the manual and of {@code help}. The environment variable EXAMPLES, a regular
 * expression, picks some: {@code EXAMPLES='lexers.md|tokenize'}.
 *
 * <p>In the manual, each page is one session. A {@code java} block must print the {@code output}
 * block that follows it, errors included, or without one must succeed. {@code myauka} and {@code
 * rules} blocks must parse.
 */
class ExamplesTest {
  private static final Pattern FENCED = Pattern.compile("(?ms)^( *)(`{3,})(\\w*)\\n(.*?)^\\1\\2$");

  private record Block(String language, String text, String place, boolean followsBlock) {}

  private static Examples examples;

  @BeforeAll
  static void start(@TempDir Path scratch) throws IOException {
    examples = new Examples(scratch);
  }

  @AfterAll
  static void stop() {
    examples.close();
  }

  @TestFactory
  Stream<DynamicTest> manual() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted().toList().stream())
          .filter(page -> page.toString().endsWith(".md") && Examples.isChosen(page.toString()))
          .filter(Files::exists)
          .map(page -> dynamicTest(page.toString(), () -> runPage(page)));
    }
  }

  private static void runPage(Path page) throws IOException {
    examples.startAfresh();
    List<Block> blocks = blocks(page);
    SoftAssertions softly = new SoftAssertions();
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      String code =
          switch (block.language()) {
            case "java" -> block.text();
            case "myauka" -> "%%spec\n" + block.text() + "\n%%\n;";
            case "rules" -> "%%lexer\n" + block.text() + "\n%%\n;";
            default -> "";
          };
      if (block.language().equals("output")) {
        softly.fail("%s: an output block must follow a java block", block.place());
      } else if (!code.isEmpty()) {
        Sitting.Reply reply = examples.run(code);
        Block next = i + 1 < blocks.size() ? blocks.get(i + 1) : block;
        if (block.language().equals("java")
            && next.language().equals("output")
            && next.followsBlock()) {
          softly.assertThat(trimmed(reply.text())).as(next.place()).isEqualTo(trimmed(next.text()));
          i++;
        } else if (reply.kind() != Outcome.Kind.DONE) {
          softly.fail("%s:%n%s", block.place(), reply.text());
        }
      }
    }
    softly.assertAll();
  }

  private static List<Block> blocks(Path page) throws IOException {
    String text = Files.readString(page).replace("\r\n", "\n");
    List<Block> blocks = new ArrayList<>();
    int last = 0;
    for (Matcher fenced = FENCED.matcher(text); fenced.find(); last = fenced.end()) {
      long line = text.substring(0, fenced.end(2)).lines().count();
      String body = fenced.group(4).indent(-fenced.group(1).length()).stripTrailing();
      boolean follows = text.substring(last, fenced.start()).isBlank();
      blocks.add(new Block(fenced.group(3), body, page + ":" + line, follows));
    }
    return blocks;
  }

  private static String trimmed(String text) {
    return text.replaceAll("(?m) +$", "");
  }

  @Test
  void everyCommandHasHelp() {
    Stream<Member> members =
        Stream.concat(
            Stream.of(Commands.class.getMethods()), Stream.of(Commands.class.getFields()));
    List<String> overloads = new ArrayList<>();
    Help.commands().forEach(topic -> topic.overloads().forEach(o -> overloads.add(topic.name())));
    assertThat(overloads)
        .containsExactlyInAnyOrderElementsOf(
            members.filter(m -> Modifier.isStatic(m.getModifiers())).map(Member::getName).toList());
  }

  @TestFactory
  Stream<DynamicTest> help() {
    return Help.commands().stream()
        .filter(topic -> Examples.isChosen(topic.name()))
        .map(topic -> dynamicTest(topic.name(), () -> runTopic(topic)));
  }

  private static void runTopic(Topic topic) throws IOException {
    assertThat(topic.summary()).as("the summary of %s", topic.name()).isNotEmpty();
    Topic.Overload first = topic.overloads().get(0);
    if (first.signature().contains("(")) {
      assertThat(first.example()).as("the example of %s", topic.name()).contains(topic.name());
    }
    for (Topic.Overload overload : topic.overloads()) {
      if (!overload.example().isEmpty()) {
        examples.startAfresh();
        Sitting.Reply reply = examples.run(overload.example());
        assertThat(reply.kind())
            .as("%s%n%s", overload.example(), reply.text())
            .isEqualTo(Outcome.Kind.DONE);
      }
    }
  }
}
