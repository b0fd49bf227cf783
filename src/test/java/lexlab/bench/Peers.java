package lexlab.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lexlab.lexer.Lexer;
import lexlab.lexer.Rule;
import lexlab.regex.Node;
import lexlab.spec.ScannerModel;
import lexlab.text.CharSet;

/**
 * Writes a rule table as input for re2c, flex and ragel. Each gets its easiest job: it reads bytes,
 * checks no UTF-8, finds the end by a NUL where it can, and consumes tokens inside its own loop.
 */
enum Peers {
  RE2C,
  FLEX,
  RAGEL;

  private static final CharSet ASCII = CharSet.range(1, 127);
  private static final CharSet NON_ASCII = CharSet.range(128, Character.MAX_CODE_POINT);
  private static final CharSet CONTINUATIONS = CharSet.range(0x80, 0xBF);

  /** The source of a contestant that gives the lexer's tokens. */
  String source(Lexer lexer) {
    List<String> codes = ScannerModel.of(lexer).codes();
    String rules =
        rules(
            lexer,
            (rule, token) -> rule.skipped() ? "" : token.formatted(codes.indexOf(rule.name())));
    return "%s#include \"harness.h\"\n".formatted(this == FLEX ? "%{\n" : "")
        + frame().replace("RULES", rules);
  }

  /** A contestant that also calls, for some rules, a method of {@code second_pass.h}. */
  static String re2cWithValues(Lexer lexer, List<String> codes, Map<String, String> methods) {
    BiFunction<Rule, String, String> action =
        (rule, token) -> {
          String method = methods.get(rule.name());
          return (rule.skipped() ? "" : token.formatted(codes.indexOf(rule.name())))
              + (method == null ? "" : " values." + method + "(answer, start, p);");
        };
    return "#include \"second_pass.h\"\n"
        + RE2C.frame()
            .replace("Answer answer;", "Answer answer;\n  Second_pass values;")
            .replace("RULES", RE2C.rules(lexer, action));
  }

  /**
   * One line a rule, and one for an unknown character. {@code action} gets the rule and a format.
   */
  private String rules(Lexer lexer, BiFunction<Rule, String, String> action) {
    String token =
        switch (this) {
          case RE2C -> "answer.token(%d, start - begin, p - start);";
          case FLEX -> "answer.token(%d, yytext - begin, yyleng);";
          case RAGEL -> "answer.token(%d, ts - begin, te - ts);";
        };
    StringBuilder out = new StringBuilder();
    for (Rule rule : lexer.rules()) {
      out.append(line(pattern(rule.pattern().tree()), action.apply(rule, token)));
    }
    return out + line(character(CharSet.ALL), token.formatted(1));
  }

  private String line(String pattern, String action) {
    return switch (this) {
      case RE2C -> pattern + " { " + action + " continue; }\n";
      case FLEX -> pattern + " { " + action + " }\n";
      case RAGEL -> pattern + (action.isEmpty() ? "" : " => { " + action + " }") + ";\n";
    };
  }

  private String frame() {
    return switch (this) {
      case RE2C ->
          """
          Answer scan(char* text, std::size_t) {
            Answer answer;
            const unsigned char *begin = (unsigned char*)text, *p = begin, *marker;
            for (;;) {
              const unsigned char* start = p;
              /*!re2c
              re2c:yyfill:enable = 0; re2c:define:YYCTYPE = "unsigned char";
              re2c:define:YYCURSOR = p; re2c:define:YYMARKER = marker;
          RULES
              * { return answer.copy(); }
              */
            }
          }
          """;
      case FLEX ->
          """
          #define YY_DECL static Answer run(const char* begin)
          #define yyterminate() return answer.copy()
          %}
          %option noyywrap nounput noinput never-interactive batch 8bit
          %%
            Answer answer;
          RULES
          %%
          Answer scan(char* text, std::size_t size) {
            YY_BUFFER_STATE buffer = yy_scan_buffer(text, size + 2);
            const Answer answer = run(text);
            yy_delete_buffer(buffer);
            return answer;
          }
          """;
      case RAGEL ->
          """
          %%{
          machine scanner; alphtype unsigned char;
          main := |*
          RULES
          *|;
          write data;
          }%%
          Answer scan(char* text, std::size_t size) {
            Answer answer;
            const unsigned char *begin = (unsigned char*)text, *p = begin, *pe = p + size, *eof = pe;
            const unsigned char *ts, *te;
            int cs, act;
            %% write init;
            %% write exec;
            return answer.copy();
          }
          """;
    };
  }

  private String pattern(Node node) {
    return switch (node.kind()) {
      case EMPTY -> throw new IllegalArgumentException("the peers have no empty language");
      case EPSILON -> "\"\"";
      case CHARS -> character(node.chars());
      case CONCAT -> pattern(node.left()) + gap() + pattern(node.right());
      case UNION -> "(" + alternatives(node) + ")";
      case STAR -> "(" + repeated(node.left()) + ")*";
      case PLUS -> "(" + repeated(node.left()) + ")+";
      case OPTIONAL -> "(" + pattern(node.left()) + ")?";
      case COUNTED ->
          "(%s){%d,%s}"
              .formatted(pattern(node.left()), node.min(), node.max() < 0 ? "" : "" + node.max());
    };
  }

  private String alternatives(Node node) {
    return node.kind() == Node.Kind.UNION
        ? alternatives(node.left()) + "|" + alternatives(node.right())
        : pattern(node);
  }

  /** In a loop, "anything but" needs no look at where characters start. */
  private String repeated(Node node) {
    if (node.kind() == Node.Kind.UNION) {
      return repeated(node.left()) + "|" + repeated(node.right());
    }
    return node.kind() == Node.Kind.CHARS && node.chars().containsAll(NON_ASCII)
        ? bytes(node.chars().intersect(ASCII).union(CharSet.range(128, 255)))
        : pattern(node);
  }

  private String character(CharSet set) {
    List<String> ways = new ArrayList<>();
    if (!set.intersect(ASCII).isEmpty()) {
      ways.add(bytes(set.intersect(ASCII)));
    }
    if (set.containsAll(NON_ASCII)) {
      ways.add(bytes(CharSet.range(0xC2, 0xF4)) + gap() + bytes(CONTINUATIONS) + "+");
    } else {
      for (int lead = 0xC2; lead <= 0xF4; lead++) {
        int more = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
        sequences(
            set.intersect(NON_ASCII), lead & (0x3F >> more), more, bytes(CharSet.of(lead)), ways);
      }
    }
    return ways.size() == 1 && set.intersect(NON_ASCII).isEmpty()
        ? ways.get(0)
        : "(" + String.join("|", ways) + ")";
  }

  private void sequences(CharSet set, int bits, int more, String prefix, List<String> ways) {
    int first = bits << 6 * more;
    int least = more == 1 ? 0 : 0x800;
    if (first > Character.MAX_CODE_POINT
        || set.intersect(CharSet.range(Math.max(first, least), first + (1 << 6 * more) - 1))
            .isEmpty()) {
      return;
    }
    if (more == 1) {
      ways.add(
          prefix
              + gap()
              + bytes(CharSet.matching(b -> b >> 6 == 2 && set.contains(first | (b & 63)))));
      return;
    }
    for (int low = 0; low < 64; low++) {
      if ((bits << 6 | low) << 6 * (more - 1) >= (more == 2 ? 0x800 : 0x10000)) {
        sequences(
            set, bits << 6 | low, more - 1, prefix + gap() + bytes(CharSet.of(0x80 | low)), ways);
      }
    }
  }

  private String bytes(CharSet set) {
    String range = this == RAGEL ? "0x%02x..0x%02x" : "\\x%02x-\\x%02x";
    return IntStream.range(0, set.rangeCount())
        .mapToObj(i -> range.formatted(set.from(i), set.to(i)))
        .collect(
            Collectors.joining(
                this == RAGEL ? "|" : "", this == RAGEL ? "(" : "[", this == RAGEL ? ")" : "]"));
  }

  private String gap() {
    return this == RAGEL ? " . " : "";
  }
}
