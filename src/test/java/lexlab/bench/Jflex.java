package lexlab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import jflex.core.OptionUtils;
import jflex.generator.LexGenerator;
import jflex.option.Options;
import lexlab.lexer.Lexer;
import lexlab.lexer.Rule;
import lexlab.regex.Node;
import lexlab.text.CharSet;

/**
 * Builds JFlex's scanner for a rule table. It gets its easiest job: the narrowest character set
 * that the text allows, no lines or columns, and tokens consumed inside its own loop.
 */
final class Jflex {
  static final String CLASS = "Peer";

  /** Its buffer is the whole text, copied before the clock starts. */
  static final String IN_PLACE = "JFlex on a char[]";

  static final String FROM_READER = "JFlex on a Reader";

  private static final String HEAD =
      """
      %%%%
      %%public
      %%final
      %%class Peer
      %%int
      %%char
      %%%s
      %%{
        public static final java.util.function.Function<Object, Long> SCAN = Peer::scan;
        private long sum;

        private static Long scan(Object input) {
          Peer peer = new Peer(input instanceof String text ? new java.io.StringReader(text) : null);
          if (input instanceof char[] chars) {
            peer.zzBuffer = chars;
            peer.zzEndRead = chars.length;
            peer.zzAtEOF = true;
          }
          try {
            while (peer.yylex() != YYEOF) {}
          } catch (java.io.IOException e) {
            throw new java.io.UncheckedIOException(e);
          }
          return peer.sum;
        }

        private void token(int rule) {
          sum = 31 * sum + (rule + 3L * yychar + 5L * (yychar + yylength()));
        }
      %%}
      %%%%
      """;

  private final CharSet characters;

  private Jflex(CharSet characters) {
    this.characters = characters;
  }

  /** Leaves the compiled {@link #CLASS} in a folder. */
  static void build(Lexer lexer, String text, Path folder) throws IOException {
    CharSet latin1 = CharSet.range(0, 0xFF);
    boolean narrow = text.chars().allMatch(latin1::contains);
    Jflex writer = new Jflex(narrow ? latin1 : CharSet.ALL);
    StringBuilder source = new StringBuilder(HEAD.formatted(narrow ? "8bit" : "unicode"));
    for (int index = 0; index < lexer.rules().size(); index++) {
      Rule rule = lexer.rules().get(index);
      source.append(writer.pattern(rule.pattern().tree()));
      source.append(rule.skipped() ? " {}\n" : " { token(" + index + "); }\n");
    }
    source.append("[^] { token(" + Lexer.NO_RULE + "); }\n");
    OptionUtils.setDefaultOptions();
    Options.verbose = false;
    Options.progress = false;
    String java =
        new LexGenerator(Files.writeString(folder.resolve("peer.flex"), source).toFile())
            .generate();
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, java) != 0) {
      throw new AssertionError("JFlex's scanner does not compile");
    }
  }

  private String pattern(Node node) {
    return switch (node.kind()) {
      case EMPTY -> "[]";
      case EPSILON -> "\"\"";
      case CHARS -> characterClass(node.chars().intersect(characters));
      case CONCAT -> pattern(node.left()) + pattern(node.right());
      case UNION -> "(" + pattern(node.left()) + "|" + pattern(node.right()) + ")";
      case STAR -> "(" + pattern(node.left()) + ")*";
      case PLUS -> "(" + pattern(node.left()) + ")+";
      case OPTIONAL -> "(" + pattern(node.left()) + ")?";
      case COUNTED -> {
        String operand = "(" + pattern(node.left()) + ")";
        yield node.max() < 0
            ? operand.repeat(node.min()) + operand + "*"
            : operand + "{" + node.min() + "," + node.max() + "}";
      }
    };
  }

  private static String characterClass(CharSet set) {
    return IntStream.range(0, set.rangeCount())
        .mapToObj(i -> "\\U%06X-\\U%06X".formatted(set.from(i), set.to(i)))
        .collect(Collectors.joining("", "[", "]"));
  }
}
