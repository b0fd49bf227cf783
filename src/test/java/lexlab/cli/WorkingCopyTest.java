package lexlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkingCopyTest {
  @TempDir Path home;
  @TempDir Path copy;

  private static void write(Path root, String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  @Test
  void updatesOnlyWhatTheStudentHasNotTouched() throws IOException {
    String[] names = {
      "notebooks/kept", "notebooks/edited", "lab-exercises/1/deleted", "notebooks/own"
    };
    for (String name : names) {
      write(home, name, "first");
    }
    write(copy, "notebooks/own", "was here before");
    WorkingCopy.update(home, copy);
    write(copy, "notebooks/edited", "my work");
    Files.delete(copy.resolve("lab-exercises/1/deleted"));
    for (String release : new String[] {"second", "third"}) {
      for (String name : names) {
        write(home, name, release);
      }
      WorkingCopy.update(home, copy);
      assertThat(copy.resolve("notebooks/kept")).hasContent(release);
      assertThat(copy.resolve("lab-exercises/1/deleted")).hasContent(release);
      assertThat(copy.resolve("notebooks/edited")).hasContent("my work");
      assertThat(copy.resolve("notebooks/own")).hasContent("was here before");
    }
  }

  @Test
  void withoutItsRecordItReplacesNothing() throws IOException {
    write(home, "notebooks/a", "first");
    WorkingCopy.update(home, copy);
    Files.write(copy.resolve(".lexlab-copied"), new byte[] {-1, ' ', ' ', 0});
    write(home, "notebooks/a", "second");
    WorkingCopy.update(home, copy);
    assertThat(copy.resolve("notebooks/a")).hasContent("first");
  }

  @Test
  void solutionsAndCheckpointsStayBehind() throws IOException {
    write(home, "lab-exercises/solutions/a", "");
    write(home, "notebooks/.ipynb_checkpoints/a", "");
    WorkingCopy.update(home, copy);
    assertThat(copy.toFile().list()).containsExactly(".lexlab-copied");
  }
}
