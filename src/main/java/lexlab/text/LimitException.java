package lexlab.text;

/** The work was refused because it would pass a limit or exhaust the memory. */
public final class LimitException extends LexlabException {
  /** A refusal for this reason. */
  @Internal
  public LimitException(Diagnostic diagnostic) {
    super(diagnostic);
  }
}
