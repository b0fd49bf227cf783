package lexlab;

/**
 * Every lexlab command. The REPL and the kernel import them all; plain Java does so with {@code
 * import static lexlab.Commands.*}.
 *
 * <p>The commands are inherited from one class a subject, so that each file stays short. Their
 * Javadoc is also the text of {@code help}.
 */
public final class Commands extends LabCommands {
  private Commands() {}
}
