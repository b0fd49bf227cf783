package lexlab.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.function.Supplier;
import lexlab.text.CancelledException;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.TextFiles;
import lexlab.text.Work;

/** The command line: arguments in, an exit status out. */
public final class Main {
  static final int SUCCESS = 0;

  /** A fault in the user's input, or a wrong answer. */
  static final int FAULT = 1;

  static final int USAGE = 2;
  static final int INTERRUPTED = 130;

  private Main() {}

  /** Runs lexlab and ends the process. */
  public static void main(String[] args) {
    System.exit(run(args, Streams.standard()));
  }

  static int run(String[] args, Streams streams) {
    Run run = new Run(args, streams);
    return Work.observed(run, run);
  }

  /** One run, with the handling of errors and warnings that all subcommands share. */
  private static final class Run implements Work.Listener, Supplier<Integer> {
    private final String[] args;
    private final Streams streams;

    Run(String[] args, Streams streams) {
      this.args = args.clone();
      this.streams = streams;
    }

    @Override
    public void warning(Diagnostic warning) {
      streams.report(warning);
    }

    @Override
    public Integer get() {
      try {
        int status = dispatch();
        streams.out().flush();
        return status;
      } catch (LexlabException fault) {
        streams.report(String.valueOf(fault.getMessage()));
      } catch (IOException failure) {
        report(failure);
      } catch (UncheckedIOException failure) {
        report(failure.getCause() == null ? new IOException(failure) : failure.getCause());
      } catch (CancelledException | InterruptedException stopped) {
        return INTERRUPTED;
      }
      return FAULT;
    }

    /** The commonest calls go round picocli, which would double the time to the first prompt. */
    private int dispatch() throws IOException, InterruptedException {
      if (args.length == 0) {
        return Sessions.repl(streams);
      }
      if (args.length == 2 && args[0].equals("-e")) {
        return Sessions.evaluate(List.of(args[1]), streams);
      }
      if (args.length == 2 && args[0].equals("run") && !args[1].startsWith("-")) {
        return Sessions.script(TextFiles.read(TextFiles.path(args[1])), streams);
      }
      return Root.execute(args, streams);
    }

    private void report(IOException failure) {
      String file = failure instanceof FileSystemException named ? named.getFile() : "a file";
      streams.report(TextFiles.failed("use", file, failure).diagnostics().get(0));
    }
  }
}
