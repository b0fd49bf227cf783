package lexlab.lab;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lexlab.automata.Comparison;
import lexlab.automata.Minimization;
import lexlab.regex.Node;
import lexlab.regex.Regex;
import lexlab.text.CharSet;
import lexlab.text.Escapes;
import lexlab.transducer.Functionality;
import lexlab.transducer.Relations;
import lexlab.transducer.Transducer;
import lexlab.transducer.TransducerRun;
import lexlab.view.Block;
import lexlab.view.Phrases;
import lexlab.view.Text;
import lexlab.view.Views;

/**
 * Marks a transducer against a function on the texts over the task's alphabet. Whether two
 * relations are equal is undecidable; whether a relation is a given function is not.
 */
final class RewriterMarker {
  private RewriterMarker() {}

  static Optional<String> objection(Task task) {
    return Functionality.of(onAlphabet((Transducer) task.solution(), task))
        .counterexample()
        .map(
            input ->
                "a solution must be a function, but has two outputs for " + Escapes.word(input));
  }

  static Mark mark(Task task, Transducer typed) {
    Transducer answer = onAlphabet(typed, task);
    Transducer solution = onAlphabet((Transducer) task.solution(), task);
    // The answer is the function just when their domains are equal and their union is a function.
    Comparison domains =
        Comparison.equivalent(Relations.domain(answer), Relations.domain(solution));
    Functionality both = Functionality.of(Relations.union(answer, solution));
    return Stream.concat(both.counterexample().stream(), domains.counterexample().stream())
        .min(Comparator.comparingInt(text -> text.codePointCount(0, text.length())))
        .map(text -> wrong(new TransducerRun(typed, text), solution.apply(text)))
        .orElseGet(() -> Mark.right("it rewrites every text as the task asks."));
  }

  private static Mark wrong(TransducerRun run, List<String> right) {
    List<String> outputs = run.outputs();
    Text got = outputs.isEmpty() ? Text.of("nothing") : Phrases.word(outputs.get(0));
    if (outputs.size() > 1) {
      got = Text.of("both ", got, " and ", Phrases.word(outputs.get(1)));
    }
    Text wanted =
        right.isEmpty()
            ? Text.of("that text must have no output.")
            : Text.of("the one right output is ", Phrases.word(right.get(0)), ".");
    return Mark.wrong("for ", Phrases.word(run.text()), " it gives ", got, ", but ", wanted)
        .on(run.text())
        .showing(() -> Block.of(Block.paragraph("Its run:"), Views.of(run).block()));
  }

  private static Transducer onAlphabet(Transducer transducer, Task task) {
    if (task.alphabet().equals(CharSet.ALL)) {
      return transducer;
    }
    Regex texts = new Regex(Node.repeat(Node.chars(task.alphabet()), 0, Node.UNBOUNDED));
    return Relations.compose(Relations.identity(Minimization.minimize(texts)), transducer);
  }
}
