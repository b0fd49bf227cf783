package lexlab;

import java.nio.file.Path;
import lexlab.automata.Automaton;
import lexlab.automata.Language;
import lexlab.format.AutomatonParser;
import lexlab.format.Formats;
import lexlab.format.Loaded;
import lexlab.lexer.Lexer;
import lexlab.spec.Spec;
import lexlab.text.Source;
import lexlab.text.TextFiles;
import lexlab.transducer.Transducer;

/** Typed automata, and files. */
abstract class FileCommands extends ViewCommands {
  /**
   * Reads an automaton from a transition table or a list of transitions.
   *
   * <p>In a table, → or -> marks a start state and * a final one. A cell holds a state, a set such
   * as {q0,q1}, or - for none; a column is headed by a symbol, a class or ε. A list has lines such
   * as {@code start q0}, {@code final q2} and {@code q0 a q1}. The result is a DFA if it is
   * deterministic and no cell is a set.
   *
   * <pre>{@code
   * automaton("""
   *           a        b
   *     -> q0 {q0,q1}  q0
   *        q1 -        q2
   *      * q2 -        -
   *     """)
   * }</pre>
   */
  public static Automaton automaton(String text) {
    return AutomatonParser.parse(Source.of(text));
  }

  /**
   * Reads a file, in the format that its extension names: .jff (JFLAP), .json, a table in .csv,
   * .tsv or .md, .grammar, .regex, .fst, .rules or .myau. Any other file is told by its content.
   *
   * <p>An automaton, a pattern or a grammar goes straight into any command. For other files say
   * what they hold: {@code lexer(load("c.rules"))}, and likewise {@code spec} and {@code
   * transducer}.
   *
   * <pre>{@code
   * save(dfa("(a|b)*abb"), "abb.jff");
   * minimize(load("abb.jff"))
   * }</pre>
   */
  public static Language load(String file) {
    return Loaded.wrap(file, Formats.read(TextFiles.path(file)));
  }

  /** The same, of a file in an encoding such as "windows-1251" or "KOI8-R". */
  public static Language load(String file, String encoding) {
    return Loaded.wrap(file, Formats.read(TextFiles.path(file), TextFiles.charset(encoding)));
  }

  /**
   * Writes a value to a file, in the format that the extension names, and returns the path.
   *
   * <p>What {@code load} reads can be written, and .json keeps everything. For reports there are
   * .svg, .dot, .tikz, .tex and .html, which also take {@code table(x)} and {@code steps(x)}. If
   * the save fails, the old file stays whole.
   *
   * <pre>{@code
   * save(steps(dfa("(a|b)*abb")), "steps.html")
   * }</pre>
   */
  public static Path save(Object x, String file) {
    Path path = TextFiles.path(file);
    Formats.write(x instanceof String pattern ? regex(pattern) : x, path);
    return path;
  }

  /** The lexer that {@code load} found in a file. */
  public static Lexer lexer(Language loaded) {
    return Loaded.as(Lexer.class, loaded, "a lexer");
  }

  /** The description that {@code load} found in a file. */
  public static Spec spec(Language loaded) {
    return Loaded.as(Spec.class, loaded, "a scanner description");
  }

  /** The transducer that {@code load} found in a file. */
  public static Transducer transducer(Language loaded) {
    return Loaded.as(Transducer.class, loaded, "a transducer");
  }
}
