package lexlab.bench;

import java.io.PrintStream;
import java.util.Locale;
import java.util.Objects;

/** Prints measurements as rows of a Markdown table, each as soon as it is taken. */
final class Report {
  /** As peak memory: it was not measured. */
  static final long UNMEASURED = -1;

  /** One program's best time on a piece of work, and its peak memory. */
  record Result(String name, double seconds, long peakBytes) {
    @Override
    public String toString() {
      String time = seconds < 1 ? format("%.1f ms", seconds * 1e3) : format("%.2f s", seconds);
      return peakBytes < 0 ? time : time + format(", %,d MB", Math.round(peakBytes / 1048576.0));
    }
  }

  private final PrintStream out;
  private boolean inTable;

  Report(PrintStream out) {
    this.out = out;
  }

  /** Starts a new table. */
  void section(String title) {
    out.println("\n### " + title);
    inTable = false;
  }

  /** Reports lexlab beside a peer, and returns how many times faster lexlab was. */
  double compare(String work, Result ours, Result peer) {
    double ratio = peer.seconds / ours.seconds;
    row(work, ours, peer.name + ": " + peer, format("%.2f", ratio));
    return ratio;
  }

  /** Reports a figure that has no peer. */
  void alone(String work, Result ours) {
    row(work, ours, "", "");
  }

  /** Prints a line under the table, such as a mean. */
  void note(String text) {
    out.println("\n" + text);
    inTable = false;
  }

  /** Ends the benchmark if two programs disagree: a wrong answer has no speed. */
  static void requireSame(String work, Object ours, Object theirs) {
    if (!Objects.equals(ours, theirs)) {
      throw new AssertionError(work + ": lexlab gives " + ours + ", the peer " + theirs);
    }
  }

  static String format(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }

  private void row(String work, Result ours, String peer, String ratio) {
    if (!inTable) {
      out.println("\n| Work | lexlab | Peer | Times faster |\n| --- | --- | --- | --- |");
      inTable = true;
    }
    out.println(
        "| " + work.replace("|", "\\|") + " | " + ours + " | " + peer + " | " + ratio + " |");
  }
}
