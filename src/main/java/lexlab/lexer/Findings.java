package lexlab.lexer;

import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import lexlab.text.Internal;

/** What {@code check} found: an immutable list, with the warnings before the notes. */
public final class Findings extends AbstractList<Finding> {
  private final List<Finding> findings;

  /** Sorts findings. */
  @Internal
  public Findings(List<Finding> findings) {
    this.findings =
        findings.stream()
            .sorted(
                Comparator.comparing((Finding finding) -> !finding.isWarning())
                    .thenComparing(Finding::kind)
                    .thenComparingInt(Finding::line))
            .toList();
  }

  @Override
  public Finding get(int index) {
    return findings.get(index);
  }

  @Override
  public int size() {
    return findings.size();
  }

  /** Those that are likely mistakes. */
  public Findings warnings() {
    return new Findings(findings.stream().filter(Finding::isWarning).toList());
  }

  /** How many there are of each weight, as a sentence. */
  @Internal
  public String summary() {
    int warnings = warnings().size();
    int notes = size() - warnings;
    return (warnings == 0 ? "No warnings" : warnings + (warnings == 1 ? " warning" : " warnings"))
        + (notes == 0 ? "." : ", " + notes + (notes == 1 ? " note." : " notes."));
  }
}
