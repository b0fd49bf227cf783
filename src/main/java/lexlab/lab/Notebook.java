package lexlab.lab;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.Source;
import lexlab.text.TextFiles;

/** The {@code %%answer} blocks of a notebook, read as text. No cell is run. */
record Notebook(List<Answer> answers) {
  /** A notebook holds its pictures, so it may be far larger than an answer. */
  private static final long LARGEST = 32L << 20;

  private static final Pattern BLOCK = Pattern.compile("(?m)^\\h*+%%answer\\h++(.++)");
  private static final Pattern END = Pattern.compile("(?m)^\\h*+%%");

  /** A block. Its text starts with the empty lines that make its lines those of the cell. */
  record Answer(String id, String text) {}

  static boolean isOne(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".ipynb");
  }

  static Notebook read(Path file) {
    Source source = Limit.within(Map.of(Limit.FILE_SIZE, LARGEST), () -> TextFiles.read(file));
    JsonElement json;
    try {
      json = JsonParser.parseString(source.text());
    } catch (JsonParseException damaged) {
      throw new LexlabException(file + " is not a notebook: its JSON is damaged");
    }
    if (!(field(json, "cells") instanceof JsonArray cells)) {
      throw new LexlabException(file + " is not a notebook: it has no cells");
    }
    List<Answer> answers = new ArrayList<>();
    for (JsonElement cell : cells) {
      if (text(field(cell, "cell_type")).equals("code")) {
        addBlocks(Source.of(text(field(cell, "source"))), answers);
      }
    }
    return new Notebook(answers);
  }

  private static void addBlocks(Source cell, List<Answer> answers) {
    Limit.FILE_SIZE.check(cell.text().length(), "a cell");
    for (Matcher block = BLOCK.matcher(cell.text()); block.find(); ) {
      Limit.FILE_SIZE.check((long) answers.size() * cell.lineCount(), "the answers");
      Matcher end = END.matcher(cell.text());
      int stop = end.find(block.end()) ? end.start() : cell.text().length();
      String above = "\n".repeat(cell.line(block.start()) - 1);
      answers.add(
          new Answer(block.group(1).strip(), above + cell.text().substring(block.end(), stop)));
    }
  }

  private static JsonElement field(JsonElement object, String name) {
    return object instanceof JsonObject fields && fields.has(name)
        ? fields.get(name)
        : JsonNull.INSTANCE;
  }

  /** A text, which a notebook may store as a list of its lines. */
  private static String text(JsonElement json) {
    List<JsonElement> lines = json instanceof JsonArray list ? list.asList() : List.of(json);
    return lines.stream()
        .filter(JsonElement::isJsonPrimitive)
        .map(JsonElement::getAsString)
        .collect(Collectors.joining());
  }

  /** The last block for an exercise that is not blank, or else the empty string. */
  String answerTo(String id) {
    return answers.stream()
        .filter(answer -> name(answer.id).equals(name(id)) && !answer.text.isBlank())
        .map(Answer::text)
        .reduce("", (earlier, later) -> later);
  }

  /** An id without what differs between the teacher's folder and a student's. */
  static String name(String id) {
    if (id.startsWith(Practice.PREFIX)) {
      int seed = id.lastIndexOf(':') + 1;
      return id.substring(0, seed).toLowerCase(Locale.ROOT) + Practice.plain(id.substring(seed));
    }
    String file = id.substring(Math.max(id.lastIndexOf('/'), id.lastIndexOf('\\')) + 1);
    return file.replaceFirst(Pattern.quote(ExerciseFile.EXTENSION) + "$", "");
  }
}
