package lexlab.shell;

import java.io.File;
import java.nio.file.Path;

/** Where lexlab keeps what belongs to a user, by the XDG rules or by Windows's. */
public final class UserFolders {
  /** Whether this is Windows. */
  public static final boolean WINDOWS = File.separatorChar == '\\';

  private UserFolders() {}

  /** The home folder. As in other Unix programs, {@code $HOME} wins over the password file. */
  public static Path home() {
    return variable("HOME", Path.of(System.getProperty("user.home")));
  }

  /** The folder for the REPL's history. */
  public static Path state() {
    return own("XDG_STATE_HOME", ".local/state");
  }

  /** The folder for the private Python environment. */
  public static Path data() {
    return own("XDG_DATA_HOME", ".local/share");
  }

  /** The folder that an environment variable names, or else another. */
  public static Path variable(String name, Path otherwise) {
    String value = System.getenv(name);
    return value == null || value.isEmpty() ? otherwise : Path.of(value);
  }

  private static Path own(String variable, String usual) {
    Path base = home().resolve(usual);
    return variable(variable, WINDOWS ? variable("LOCALAPPDATA", base) : base).resolve("lexlab");
  }
}
