package lexlab.cli;

import java.io.IOException;
import lexlab.text.LexlabException;

/**
 * A subcommand: a class with picocli's {@code @Command}, listed in {@link Root}. It has {@code
 * --help} and {@code --encoding} without declaring them, and the encoding is set when it runs.
 */
interface Subcommand {
  /**
   * Does the work. Warnings that it gives to {@code Work} go to standard error.
   *
   * @return {@link Main#SUCCESS} or {@link Main#FAULT}
   * @throws LexlabException for a fault in the input; it is printed, and the status is 1
   */
  int run(Streams streams) throws IOException, InterruptedException;
}
