package lexlab.view;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import lexlab.transducer.Occurrence;
import lexlab.transducer.Occurrences;
import lexlab.transducer.Recipe;
import lexlab.transducer.Rewriters;
import lexlab.transducer.Stages;
import lexlab.transducer.Transducer;
import org.jspecify.annotations.Nullable;

/** Rewriting: occurrences and the choice among them, the stages of a text, a rewriter's parts. */
final class RewritingViews {
  private static final int CONTEXT = 20;
  private static final int LONGEST_TEXT = 400;
  private static final int MOST_LISTED = 12;

  /** A stage, what it does, and its formula. {@code ∧⟨⟩} are the markers and D is the domain. */
  private record Relation(String name, String job, String formula) {}

  private static final List<Relation> FOUR =
      List.of(
          new Relation(
              "initial",
              "puts ∧ wherever an occurrence starts",
              "intro(∧) ∘ Id(LiffR(∧, xignore(D, ∧)))"),
          new Relation(
              "leftmost",
              "brackets occurrences from the left, in every way",
              "((Id(Σ*) · ∧:⟨ · Id(ignorex(D, ∧)) · ε:⟩)* · Id(Σ*)) ∘ obligatory(∧:ε)"),
          new Relation(
              "longest",
              "drops a text in which an occurrence could be longer",
              "Id(not(contain(⟨ · (ignorex(D, ⟨⟩) ∩ contain(⟩)))))"),
          new Relation(
              "replace", "applies the rule between the brackets", "obligatory(⟨:ε · T · ⟩:ε)"));

  private static final List<Relation> TWO =
      List.of(
          new Relation("decompose", "brackets occurrences so that none lies in a gap", ""),
          FOUR.get(3));

  private RewritingViews() {}

  static Block show(Stages stages) {
    Recipe recipe = stages.recipe();
    List<Relation> named =
        recipe instanceof Recipe.LeftmostLongest
            ? FOUR
            : recipe instanceof Recipe.Obligatory ? TWO : List.of();
    Table.Builder table = Table.with("stage", "text", "");
    table.add("input", marked(stages.text(), List.of()), "");
    for (int i = 0; i < stages.count(); i++) {
      Stages.Stage stage = stages.stages().get(i);
      boolean hasMarkers = i < named.size() - 1;
      List<Text> texts = new ArrayList<>();
      stage
          .texts()
          .forEach(text -> texts.add(marked(text, hasMarkers ? stages.signs() : List.of())));
      if (stage.more() || texts.isEmpty()) {
        texts.add(Text.muted(stage.more() ? "… and more" : "no output"));
      }
      String name = (i + 1) + (named.isEmpty() ? "" : " " + named.get(i).name());
      String job = named.isEmpty() ? "" : named.get(i).job().replace("∧", stages.signs().get(0));
      for (int row = 0; row < texts.size(); row++) {
        table.add(row == 0 ? name : "", texts.get(row), Text.muted(row == 0 ? job : ""));
      }
    }
    return table.build();
  }

  private static Text marked(String text, List<String> signs) {
    List<Text> pieces = new ArrayList<>();
    StringBuilder run = new StringBuilder(text.isEmpty() ? "ε" : "");
    for (int symbol : Phrases.clip(text, LONGEST_TEXT).codePoints().toArray()) {
      if (signs.contains(Character.toString(symbol))) {
        pieces.add(Text.code(run.toString()));
        pieces.add(Text.mark(Character.toString(symbol)));
        run.setLength(0);
      } else {
        run.appendCodePoint(symbol);
      }
    }
    pieces.add(Text.code(run.toString()));
    return Text.of(pieces.stream().filter(piece -> !piece.plain().isEmpty()).toArray());
  }

  static Block steps(Recipe recipe, Transducer result) {
    List<Block> blocks = new ArrayList<>();
    if (recipe instanceof Recipe.LeftmostLongest leftmost) {
      blocks.add(
          Block.paragraph(
              "Four relations, one after another. T is the rule, D is its domain, and ∧, ⟨ and ⟩"
                  + " are markers that no text holds."));
      List<Transducer> relations = Rewriters.relations(leftmost.rule());
      for (int i = 0; i < FOUR.size(); i++) {
        Relation relation = FOUR.get(i);
        blocks.add(new Block.Heading((i + 1) + ". " + relation.name() + ": " + relation.job()));
        blocks.add(Block.paragraph(Text.code(relation.formula())));
        blocks.add(part(relations.get(i)));
      }
    } else if (recipe instanceof Recipe.Obligatory obligatory) {
      blocks.add(Block.paragraph("The rewriter is ", Text.code("N · (T · N)*"), "."));
      blocks.add(new Block.Heading("T: the rule"));
      blocks.add(part(obligatory.rule()));
      blocks.add(new Block.Heading("N: copies a text that holds no occurrence"));
      blocks.add(part(Rewriters.gap(obligatory.rule())));
    } else if (recipe instanceof Recipe.Composed composed) {
      for (int i = 0; i < composed.parts().size(); i++) {
        blocks.add(new Block.Heading("Stage " + (i + 1)));
        blocks.add(part(composed.parts().get(i)));
      }
    }
    blocks.add(new Block.Heading("The result"));
    blocks.add(part(result));
    blocks.add(Block.paragraph(Text.muted("steps(t, \"text\") follows a text through it.")));
    return Block.of(blocks);
  }

  private static Block part(Transducer t) {
    return Block.of(Block.paragraph(TransducerViews.summary(t)), TransducerViews.body(t));
  }

  static Block show(Occurrences occurrences) {
    Block count =
        Block.paragraph(
            Phrases.count(occurrences.size(), "occurrence"),
            " in ",
            Phrases.word(Phrases.clip(occurrences.text(), 2 * CONTEXT)));
    Table.Builder table = Table.with().right("").right("start").right("end");
    table.right("prefix").left("infix").left("suffix");
    Table rows =
        table.build(
            occurrences.size(),
            index -> {
              Occurrence one = occurrences.get(index);
              return Table.row(
                  Text.muted(Integer.toString(index)),
                  one.start(),
                  one.end(),
                  TransducerViews.bare(Phrases.tail(one.prefix(), CONTEXT)),
                  Text.mark(TransducerViews.bare(Phrases.clip(one.infix(), CONTEXT))),
                  TransducerViews.bare(Phrases.clip(one.suffix(), CONTEXT)));
            });
    return occurrences.isEmpty() ? count : Block.of(count, rows);
  }

  /** Returns the rounds of LML, or null for occurrences that were not chosen by it. */
  static @Nullable Block steps(Occurrences chosen) {
    Occurrences all = chosen.chosenFrom();
    if (all == null) {
      return null;
    }
    Table rounds =
        Table.with()
            .right("i")
            .left("AFTER(A, Vᵢ)")
            .left("LEFT")
            .left("LONG")
            .build(
                chosen.size() + 1,
                i -> {
                  // Whatever comes after the latest choice comes after the earlier ones too.
                  Occurrences after = all.after(i == 0 ? chosen.only() : chosen.only(i - 1));
                  Occurrences left = after.leftmost();
                  return Table.row(i, set(after), set(left), Text.good(set(left.longest())));
                });
    return Block.of(
        Block.paragraph(
            "A holds all occurrences, each written with its start. V₀ is empty, and each round"
                + " adds the last column to it."),
        rounds,
        show(chosen));
  }

  private static String set(Occurrences occurrences) {
    StringJoiner members = new StringJoiner(", ").setEmptyValue("∅");
    for (Occurrence one : occurrences.subList(0, Math.min(occurrences.size(), MOST_LISTED))) {
      members.add(TransducerViews.bare(Phrases.clip(one.infix(), CONTEXT)) + "@" + one.start());
    }
    if (occurrences.size() > MOST_LISTED) {
      members.add("… " + Phrases.number(occurrences.size() - MOST_LISTED) + " more");
    }
    return members.toString();
  }
}
