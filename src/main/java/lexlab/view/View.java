package lexlab.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lexlab.text.Internal;
import lexlab.text.LexlabException;

/**
 * A table, a picture or the steps of a construction, ready to be shown. A long one shows its first
 * page; {@link #page} and {@link #all} give the rest.
 */
public final class View {
  static final int DEFAULT_WIDTH = 80;

  private final Block block;
  private final String call;
  private final int page;

  /** The results that the one whose steps these are was built from. */
  private final List<?> earlier;

  /** {@code call} is what a user types to get the other pages, such as "table(x)". */
  View(Block block, String call) {
    this(block, call, 1, List.of());
  }

  View(Block block, String call, int page, List<?> earlier) {
    this.earlier = earlier;
    this.block = block;
    this.call = call;
    this.page = page;
  }

  /** Returns another page of the rows or steps. Pages count from 1; past the end is the last. */
  public View page(int number) {
    if (number < 1) {
      throw new LexlabException("there is no page " + number + ": pages count from 1");
    }
    return new View(block, call, number, earlier);
  }

  /** Returns all pages as one, up to 100,000 rows or steps. */
  public View all() {
    return new View(block, call, Pager.ALL, earlier);
  }

  /** Returns these steps after those of all earlier constructions, from the pattern on. */
  public View fromStart() {
    if (earlier.isEmpty()) {
      return this;
    }
    List<Block> parts = new ArrayList<>();
    earlier.forEach(result -> parts.add(Views.steps(result).block));
    parts.add(block);
    return new View(Block.of(parts), call + ".fromStart()", page, List.of());
  }

  /** Returns an HTML fragment that needs no other file. */
  public String html() {
    return new HtmlRenderer(cut(true)).fragment();
  }

  /** Returns the text for a terminal so many columns wide, with no line break at its end. */
  @Internal
  public String text(int width, boolean colour) {
    return TextRenderer.render(cut(false), width, colour);
  }

  /**
   * Returns what a Jupyter kernel sends, by MIME type: text, HTML, and the SVG of a lone picture.
   */
  @Internal
  public Map<String, String> mimeBundle() {
    Map<String, String> bundle = new LinkedHashMap<>();
    bundle.put("text/plain", toString());
    HtmlRenderer html = new HtmlRenderer(cut(true));
    bundle.put("text/html", html.fragment());
    if (html.pictures().size() == 1) {
      bundle.put("image/svg+xml", html.pictures().get(0));
    }
    return bundle;
  }

  /** Returns the blocks of all pages. */
  @Internal
  public Block block() {
    return block;
  }

  Block cut(boolean rich) {
    Block shown = new Pager(page, call, rich).cut(block);
    return earlier.isEmpty() || page == Pager.ALL
        ? shown
        : Block.of(
            shown,
            new Block.Cut(
                "Earlier constructions are left out", call + ".fromStart() shows them too"));
  }

  /** Returns the text for a terminal 80 columns wide, without colours. */
  @Override
  public String toString() {
    return text(DEFAULT_WIDTH, false);
  }
}
