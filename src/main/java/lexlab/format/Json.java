package lexlab.format;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lexlab.text.Diagnostic;
import lexlab.text.Escapes;
import lexlab.text.LexlabException;
import lexlab.text.Source;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;

/** A value in a JSON document. One that is not what is asked for gives an error with its path. */
final class Json {
  /** No document of lexlab's is nearly this deep, and it bounds the recursion here. */
  private static final int DEEPEST = 32;

  private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");

  /** A list, a map, a string, a long or a boolean; null for anything else. */
  private final @Nullable Object value;

  private final @Nullable Json parent;

  /** An index or a key in the parent; the file's name at the root. */
  private final Object step;

  private Json(@Nullable Object value, @Nullable Json parent, Object step) {
    this.value = value;
    this.parent = parent;
    this.step = step;
  }

  static Json parse(Source source) {
    JsonReader in = new JsonReader(new StringReader(source.text()));
    in.setStrictness(Strictness.STRICT);
    in.setNestingLimit(DEEPEST);
    try {
      Object value = new Reading(in).value();
      if (in.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("something follows its end");
      }
      return new Json(value, null, source.name());
    } catch (IOException wrong) {
      Matcher place = PLACE.matcher(in.toString());
      int at = 0;
      if (place.find()) {
        int line = Math.min(source.lineCount(), Integer.parseInt(place.group(1)));
        at = source.lineStart(line) + Math.max(0, Integer.parseInt(place.group(2)) - 2);
      }
      String why = String.valueOf(wrong.getMessage()).split(" at line |\n", -1)[0];
      String detail = why.startsWith("Use ") ? "" : ": " + why.toLowerCase(Locale.ROOT);
      throw new LexlabException(source.error(at, at, "this is not valid JSON" + detail));
    }
  }

  private static final class Reading {
    private final JsonReader in;
    private long count;

    Reading(JsonReader in) {
      this.in = in;
    }

    @Nullable Object value() throws IOException {
      Work.tick("values read", count++);
      return switch (in.peek()) {
        case BEGIN_ARRAY -> array();
        case BEGIN_OBJECT -> object();
        case STRING -> in.nextString();
        case BOOLEAN -> in.nextBoolean();
        case NUMBER -> {
          String digits = in.nextString();
          boolean whole = digits.length() < 18 && digits.chars().allMatch(Character::isDigit);
          yield whole ? Long.valueOf(digits) : null;
        }
        default -> {
          in.skipValue();
          yield null;
        }
      };
    }

    private Object array() throws IOException {
      List<@Nullable Object> items = new ArrayList<>(3);
      for (in.beginArray(); in.hasNext(); ) {
        items.add(value());
      }
      in.endArray();
      return items;
    }

    private Object object() throws IOException {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>(4);
      for (in.beginObject(); in.hasNext(); ) {
        String key = in.nextName();
        if (fields.containsKey(key)) {
          throw new IOException("a key is given twice");
        }
        fields.put(key, value());
      }
      in.endObject();
      return fields;
    }
  }

  /** A string as JSON writes it. A lone surrogate is escaped, so that UTF-8 can carry it. */
  static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (c == '"' || c == '\\') {
        out.append('\\').append((char) c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (c <= 0xFFFF && !Escapes.visible(c).equals(Character.toString(c))) {
        out.append(String.format(Locale.ROOT, "\\u%04X", c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append('"').toString();
  }

  Optional<Json> optional(String key) {
    Map<?, ?> fields = as(Map.class, "an object");
    return fields.containsKey(key)
        ? Optional.of(new Json(fields.get(key), this, key))
        : Optional.empty();
  }

  Json get(String key) {
    return optional(key).orElseThrow(() -> error("has no " + quote(key)));
  }

  /** This object, if it has no keys but these: a misspelt one must not pass unseen. */
  Json only(String... keys) {
    for (Object key : as(Map.class, "an object").keySet()) {
      if (!List.of(keys).contains(key)) {
        throw error("has the unknown key " + quote(key.toString()));
      }
    }
    return this;
  }

  boolean flag(String key) {
    return optional(key).map(flag -> flag.as(Boolean.class, "true or false")).orElse(false);
  }

  List<Json> items() {
    List<?> items = as(List.class, "a list");
    return IntStream.range(0, items.size()).mapToObj(i -> new Json(items.get(i), this, i)).toList();
  }

  /** The items of a list whose length is within bounds. */
  List<Json> items(int least, int most) {
    List<Json> items = items();
    if (items.size() < least || items.size() > most) {
      throw error("must have " + least + (most > least ? " or " + most : "") + " items");
    }
    return items;
  }

  boolean isString() {
    return value instanceof String;
  }

  String string() {
    return as(String.class, "a string");
  }

  /** A number from 0 up to, and not including, a bound. */
  int below(int bound) {
    long number = as(Long.class, "a whole number from 0");
    if (number >= bound) {
      throw error("is " + number + ", but must be less than " + bound);
    }
    return (int) number;
  }

  /** A string as a source whose messages say where in the document it is. */
  Source source() {
    return new Source(root().step + " (" + path() + ")", string());
  }

  private <T> T as(Class<T> type, String wanted) {
    if (!type.isInstance(value)) {
      throw error("must be " + wanted);
    }
    return type.cast(Objects.requireNonNull(value));
  }

  /** An error whose subject is this value. */
  LexlabException error(String predicate) {
    return new LexlabException(Diagnostic.error(root().step + ": " + path() + " " + predicate));
  }

  private Json root() {
    return parent == null ? this : parent.root();
  }

  private String path() {
    if (parent == null) {
      return "the document";
    }
    String above = parent.parent == null ? "" : parent.path();
    return step instanceof Integer
        ? above + "[" + step + "]"
        : (above.isEmpty() ? "" : above + ".") + step;
  }
}
