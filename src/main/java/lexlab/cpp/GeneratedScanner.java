package lexlab.cpp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lexlab.spec.ScannerModel;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.Internal;
import lexlab.text.LexlabException;
import lexlab.text.PlainText;
import lexlab.text.TextFiles;

/** The files of a C++ scanner, which can be read, written to a folder, or compiled and run. */
public final class GeneratedScanner {
  private final String name;
  private final Map<String, String> files;
  private final Optional<Path> folder;

  private GeneratedScanner(String name, Map<String, String> files, Optional<Path> folder) {
    this.name = name;
    this.files = files;
    this.folder = folder;
  }

  /** Generates the scanner, in memory. */
  @Internal
  public static GeneratedScanner of(ScannerModel model) {
    Map<String, String> files = Collections.unmodifiableMap(ScannerWriter.write(model));
    return new GeneratedScanner(model.scannerName(), files, Optional.empty());
  }

  /** The name of the C++ class. */
  public String name() {
    return name;
  }

  /** The text of each file by its path, such as {@code include/scanner.h}. */
  public Map<String, String> files() {
    return files;
  }

  /** The text of the file with this path, or with just this name. */
  public String file(String path) {
    for (Map.Entry<String, String> file : files.entrySet()) {
      if (file.getKey().equals(path) || file.getKey().endsWith("/" + path)) {
        return file.getValue();
      }
    }
    throw new LexlabException(
        Diagnostic.error("the scanner has no file " + Escapes.word(path))
            .withHint("its own files are " + String.join(", ", ownFiles())));
  }

  /** The paths of the files that are not part of the runtime, which every scanner shares. */
  @Internal
  public List<String> ownFiles() {
    return files.keySet().stream().filter(path -> !ScannerWriter.RUNTIME.contains(path)).toList();
  }

  /** The folder that the files were written to, if they were. */
  @Internal
  public Optional<Path> folder() {
    return folder;
  }

  /** Writes all files or none, and never over one that lexlab did not write. */
  @Internal
  public GeneratedScanner writeTo(Path target) {
    OutputFolder.write(target, files);
    return new GeneratedScanner(name, files, Optional.of(target));
  }

  /**
   * Scans a text with the compiled scanner. The first call compiles it with {@code $CXX}, or else
   * {@code c++}. A compiler's error, a crash and an endless loop each throw a {@link
   * LexlabException} that says what happened.
   */
  public ScannerRun run(String text) {
    return run(text, Compiler.named(System.getenv("CXX")));
  }

  ScannerRun run(String text, Compiler compiler) {
    try {
      return Runner.run(compiler.program(files), text);
    } catch (IOException failure) {
      throw TextFiles.failed(
          "run", "the scanner in " + System.getProperty("java.io.tmpdir"), failure);
    }
  }

  @Override
  public String toString() {
    return PlainText.of(this);
  }
}
