package lexlab.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lexlab.spec.ScannerModel;
import lexlab.testing.Command;
import lexlab.text.Source;

/** Builds the tests' C++ programs, always with warnings as errors. */
final class Programs {
  static final List<String> STRICT =
      List.of("-std=c++17", "-Wall", "-Wextra", "-Wpedantic", "-Werror", "-pipe");
  static final String SANITIZED = "-fsanitize=address,undefined";

  private Programs() {}

  static GeneratedScanner generate(String description) {
    return GeneratedScanner.of(ScannerModel.read(Source.of(description)));
  }

  static String resource(String name) throws IOException {
    try (InputStream in = Programs.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  static void copy(String resource, Path folder) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve(resource), resource(resource));
  }

  /** Compiles in a folder, and returns the command that runs the result there. */
  static Command build(String compiler, Path folder, String... arguments) {
    Path program = folder.resolve(compiler + ".out");
    Command.of(compiler, "-o", program)
        .with(STRICT.toArray())
        .with((Object[]) arguments)
        .in(folder)
        .run()
        .success();
    return Command.of(program)
        .in(folder)
        .env("UBSAN_OPTIONS", "halt_on_error=1")
        .env("ASAN_OPTIONS", "detect_leaks=0");
  }
}
