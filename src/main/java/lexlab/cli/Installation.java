package lexlab.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;

/** Where this copy of lexlab lies, and which version it is. */
final class Installation {
  static final String JAR = "lexlab.jar";

  private Installation() {}

  static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  /** The folder of {@code lexlab.jar} and {@code lib/}. */
  static Path jars() {
    try {
      Path code = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (!code.endsWith(JAR) || !Files.isDirectory(code.resolveSibling("lib"))) {
        throw new LexlabException(
            Diagnostic.error("this lexlab does not run from " + JAR + " with lib/ beside it")
                .withHint("use the lexlab launcher of a checkout or of the archive"));
      }
      return Objects.requireNonNull(code.getParent());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The folder of {@code notebooks/} and {@code lab-exercises/}, which the launcher names. */
  static Path home() {
    String named = System.getProperty("lexlab.home");
    return named == null ? jars() : Path.of(named);
  }

  static byte[] resource(String name) {
    try (InputStream in = Installation.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
