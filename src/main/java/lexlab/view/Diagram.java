package lexlab.view;

import lexlab.text.Internal;

/** A block that is a picture. Its nodes and edges have numbers, by which a step lights them. */
@Internal
public sealed interface Diagram extends Block permits Graph, Tree {
  /** Says in a few words what the picture shows, for those who cannot see it. */
  String title();
}
