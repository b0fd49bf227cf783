package lexlab.cpp;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import lexlab.text.Diagnostic;
import lexlab.text.LexlabException;
import lexlab.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a generated scanner together with {@code runner.cpp}. A program is kept until lexlab
 * exits, so equal files are compiled once.
 *
 * @param command the compiler and any options that come with it
 */
record Compiler(List<String> command) {
  private static final Duration TIME_LIMIT = Duration.ofMinutes(2);
  private static final int MOST_LINES = 30;

  private record Build(Compiler compiler, Map<String, String> files) {}

  private static final Map<Build, Path> PROGRAMS = new ConcurrentHashMap<>();

  /** The compiler that {@code $CXX} names, which may be a path with spaces or hold options. */
  static Compiler named(@Nullable String variable) {
    String name = variable == null || variable.isBlank() ? "c++" : variable.strip();
    boolean file = name.contains(File.separator) && new File(name).isFile();
    return new Compiler(
        file ? List.of(new File(name).getAbsolutePath()) : List.of(name.split("\\s+")));
  }

  /** The program for these files, in a temporary folder of its own. */
  Path program(Map<String, String> files) throws IOException {
    Build build = new Build(this, files);
    Path known = PROGRAMS.get(build);
    if (known != null && Files.exists(known)) {
      return known;
    }
    Path folder = Files.createTempDirectory("lexlab-scanner-");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> discard(folder)));
    Path program = folder.resolve("runner.exe");
    try {
      compile(files, folder, program);
    } finally {
      if (!Files.exists(program)) {
        discard(folder);
      }
    }
    PROGRAMS.put(build, program);
    return program;
  }

  private static void discard(Path folder) {
    if (Files.exists(folder)) {
      OutputFolder.delete(folder);
    }
  }

  private void compile(Map<String, String> files, Path folder, Path program) throws IOException {
    OutputFolder.write(folder, files);
    Files.writeString(folder.resolve("demo/runner.cpp"), CppText.resource("demo/runner.cpp"));
    // One translation unit reads the standard headers once, which halves the wait.
    String source =
        files.keySet().stream().filter(f -> f.endsWith(".cpp")).findFirst().orElseThrow();
    Files.writeString(
        folder.resolve("all.cpp"), "#include \"" + source + "\"\n#include \"demo/runner.cpp\"\n");
    List<String> line = new ArrayList<>(command);
    // Actions may include the user's headers, which are looked for where lexlab runs.
    line.addAll(
        List.of(
            "-std=gnu++17", "-pipe", "-w", "-DLEXLAB_NO_AVX512", "-iquote", "include", "-iquote"));
    line.addAll(List.of(TextFiles.path(".").toAbsolutePath().toString(), "all.cpp", "-o"));
    line.add(String.valueOf(program.getFileName()));
    Command.Outcome outcome;
    try {
      outcome = Command.run(line, folder, TIME_LIMIT, "compiling");
    } catch (IOException failure) {
      throw new LexlabException(
          Diagnostic.error(
                  "run needs a C++17 compiler, and " + command.get(0) + " cannot be started")
              .withHint(
                  "install g++ or clang++ (Debian, Ubuntu: apt install g++; macOS: xcode-select"
                      + " --install; Windows: MinGW-w64), or set CXX to your compiler."
                      + " lexer(spec).tokenize(text) shows the tokens without one"));
    }
    if (outcome.timedOut()) {
      throw new LexlabException("the C++ compiler did not finish, and was stopped");
    }
    if (outcome.status() != 0 || !Files.exists(program)) {
      throw new LexlabException("the scanner does not compile:\n" + shorten(outcome.output()));
    }
  }

  /** The compiler's messages without the lines that only say which generated code led there. */
  private static String shorten(String output) {
    List<String> lines =
        output
            .lines()
            .filter(line -> !line.matches("(In file included| +) from .*|.*: In .*lexlab_on_.*"))
            .toList();
    return lines.stream().limit(MOST_LINES).collect(Collectors.joining("\n"))
        + (lines.size() > MOST_LINES ? "\n(the rest is left out)" : "");
  }
}
