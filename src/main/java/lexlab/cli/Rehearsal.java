package lexlab.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import lexlab.shell.Syntax;
import org.jline.reader.LineReaderBuilder;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;

/**
 * Does a little of everything and prints nothing. The launcher runs it once to record which classes
 * lexlab loads, in a class-data archive that later starts map into memory.
 *
 * <p>It must draw no picture. ELK's jars are signed, which keeps their classes out of the archive,
 * and JDK 17 crashes on archiving a lambda whose interface is kept out.
 */
public final class Rehearsal {
  private static final String CELL =
      """
      int twice(int n) { return 2 * n; }
      record Pair(String name, int n) {}
      for (var p : List.of("a+", "b")) { println(p + twice(1)); }
      var d = dfa(nfa("(a|b)*abb"));
      display(steps(d), simulate(d, "abb"), equivalent(d, "[ab]*"));
      words(d, 3).stream().map(w -> new Pair(w, w.length())).toList();
      minimize(d)
      """;

  private Rehearsal() {}

  /** Rehearses, and ends the process. */
  public static void main(String[] args) throws IOException {
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    Streams streams = new Streams(Streams.standard().in(), nowhere, nowhere, false);
    Main.run(new String[] {"-e", CELL, "-e", "%regex (a"}, streams);
    Main.run(new String[] {"-e", "mnimize(d)"}, streams);
    Main.run(new String[] {"--help"}, streams);

    Syntax.highlights(CELL);
    try (Terminal terminal = new DumbTerminal(InputStream.nullInputStream(), nowhere)) {
      LineReaderBuilder.builder().terminal(terminal).build();
    }
    System.exit(Main.SUCCESS);
  }
}
