package lexlab.lab;

/** How large and how involved a practice exercise is. */
public enum Difficulty {
  /** One idea, on a small input. */
  EASY,
  /** Two ideas together. */
  MEDIUM,
  /** The size of an examination question. */
  HARD;

  <T> T pick(T easy, T medium, T hard) {
    return this == EASY ? easy : this == MEDIUM ? medium : hard;
  }
}
