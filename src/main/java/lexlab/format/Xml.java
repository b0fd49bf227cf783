package lexlab.format;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import lexlab.text.CharSet;
import lexlab.text.LexlabException;
import lexlab.text.Limit;
import lexlab.text.Source;
import lexlab.text.Work;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An XML element that knows its place. A document with a DTD, and so any entity, is refused. */
final class Xml {
  /** The characters that XML 1.0 can hold. */
  static final CharSet WRITABLE =
      CharSet.of("\t\n\r")
          .union(CharSet.range(' ', 0xD7FF))
          .union(CharSet.range(0xE000, 0xFFFD))
          .union(CharSet.range(0x10000, Character.MAX_CODE_POINT));

  private static final Pattern DECLARATION = Pattern.compile("\\s*+<\\?xml\\s[^>]*+>");
  private static final Pattern DTD = Pattern.compile("(?i)<!(DOCTYPE|ENTITY)");

  private final String name;
  private final Source source;
  private final int tagEnd;
  private Map<String, String> attributes = Map.of();
  private List<Xml> children = List.of();
  private String text = "";

  private Xml(String name, Source source, int tagEnd) {
    this.name = name;
    this.source = source;
    this.tagEnd = tagEnd;
  }

  /** The root of a document. */
  static Xml parse(Source source) {
    // The text is decoded already, and the declaration may have blanks before it.
    Matcher declaration = DECLARATION.matcher(source.text());
    int body = declaration.lookingAt() ? declaration.end() : 0;
    String text =
        source.text().substring(0, body).replaceAll("[^\\n]", " ") + source.text().substring(body);
    Builder builder = new Builder(source);
    try {
      parser().parse(new InputSource(new StringReader(text)), builder);
    } catch (SAXException | IOException wrong) {
      throw malformed(source, wrong);
    }
    return Objects.requireNonNull(builder.root);
  }

  private static SAXParser parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      // With no DTD these count only &lt; and its like, of which a large file has many.
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      return parser;
    } catch (ParserConfigurationException | SAXException unsupported) {
      throw new IllegalStateException(unsupported);
    }
  }

  private static LexlabException malformed(Source source, Exception wrong) {
    Matcher dtd = DTD.matcher(source.text());
    if (dtd.find()) {
      return Cell.of(source, dtd.start(), dtd.end())
          .error("XML with a DOCTYPE or entities is not read", "JFLAP writes neither");
    }
    int at =
        wrong instanceof SAXParseException placed
            ? offset(source, placed.getLineNumber(), placed.getColumnNumber())
            : 0;
    String why = String.valueOf(wrong.getMessage()).replaceFirst("\\.$", "");
    return new LexlabException(source.error(at, at, "this is not well-formed XML: " + why));
  }

  private static int offset(Source source, int line, int column) {
    int start = source.lineStart(Math.max(1, Math.min(line, source.lineCount())));
    return Math.min(source.text().length(), start + Math.max(0, column - 1));
  }

  /** A text as it stands in an element or an attribute. */
  static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        default -> out.append(Character.isISOControl(c) ? "&#" + (int) c + ";" : c);
      }
    }
    return out.toString();
  }

  String name() {
    return name;
  }

  /** The characters in an element that has no children. */
  String text() {
    return text;
  }

  Optional<String> attribute(String key) {
    return Optional.ofNullable(attributes.get(key));
  }

  List<Xml> children() {
    return children;
  }

  List<Xml> children(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).toList();
  }

  /** The only child of a name, if there is any. */
  Optional<Xml> optional(String wanted) {
    List<Xml> found = children(wanted);
    if (found.size() > 1) {
      throw found.get(1).place().error("<" + name + "> has a second <" + wanted + ">", "");
    }
    return found.stream().findFirst();
  }

  Xml child(String wanted) {
    return optional(wanted)
        .orElseThrow(() -> place().error("this <" + name + "> has no <" + wanted + ">", ""));
  }

  /** The element's text if it has any, or else its opening tag. */
  Cell place() {
    int end = source.text().indexOf('<', tagEnd);
    return text.isBlank() || end < 0
        ? Cell.of(source, Math.max(0, source.text().lastIndexOf('<', tagEnd - 1)), tagEnd)
        : Cell.of(source, tagEnd, end);
  }

  private static final class Builder extends DefaultHandler {
    private final Source source;
    private final Deque<Xml> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Locator locator;
    private @Nullable Xml root;
    private long count;

    Builder(Source source) {
      this.source = source;
    }

    @Override
    public void setDocumentLocator(Locator locator) {
      this.locator = locator;
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) {
      Work.tick("elements read", count++);
      Limit.NESTING.check(open.size(), source.name());
      Locator at = Objects.requireNonNull(locator);
      Xml element = new Xml(name, source, offset(source, at.getLineNumber(), at.getColumnNumber()));
      if (attributes.getLength() > 0) {
        Map<String, String> all = new HashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
          all.put(attributes.getQName(i), attributes.getValue(i));
        }
        element.attributes = Map.copyOf(all);
      }
      Xml parent = open.peek();
      if (parent == null) {
        root = element;
      } else {
        parent.children = parent.children.isEmpty() ? new ArrayList<>(4) : parent.children;
        parent.children.add(element);
      }
      open.push(element);
      text.setLength(0);
    }

    @Override
    public void characters(char[] chars, int start, int length) {
      text.append(chars, start, length);
    }

    @Override
    public void endElement(String uri, String local, String name) {
      Xml element = open.pop();
      element.text = element.children.isEmpty() ? text.toString() : "";
    }
  }
}
