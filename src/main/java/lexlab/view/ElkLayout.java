package lexlab.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lexlab.text.Work;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkBendPoint;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Places the nodes of a graph in layers with ELK Layered. This is the only class that touches ELK,
 * which is therefore loaded with the first picture and not before.
 */
final class ElkLayout {
  private static final int LARGE = 150;

  static {
    // All that the algorithm needs of ELK's registry, which is slow to load in full.
    LayoutMetaDataService.initElkReflect();
  }

  private ElkLayout() {}

  /**
   * Lays out the nodes by the {@code chosen} edges alone; {@code gap} is the room between nodes.
   */
  static Placement place(Graph graph, Ranking ranking, BitSet chosen, double gap) {
    ElkNode root = root(gap, chosen.cardinality() > LARGE);
    List<Oval> ovals = new ArrayList<>();
    for (int n = 0; n < graph.nodes().size(); n++) {
      Graph.Node node = graph.nodes().get(n);
      ovals.add(Oval.holding(node.label(), node.accepting()));
      Box room = EdgeRouter.room(graph, n, ovals.get(n));
      ElkNode box = ElkGraphUtil.createNode(root);
      box.setDimensions(room.width(), room.height());
      box.setProperty(LayeredOptions.ALIGNMENT, Alignment.CENTER);
      box.setProperty(LayeredOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.CENTER);
    }
    Map<Integer, ElkEdge> links = new HashMap<>();
    for (int e = chosen.nextSetBit(0); e >= 0; e = chosen.nextSetBit(e + 1)) {
      links.put(e, link(root, graph, graph.edges().get(e), ranking));
    }
    new LayeredLayoutProvider().layout(root, new Cancellation());
    for (int n = 0; n < ovals.size(); n++) {
      ElkNode box = root.getChildren().get(n);
      Point centre = new Point(box.getX() + box.getWidth() / 2, box.getY() + box.getHeight() / 2);
      ovals.set(n, ovals.get(n).at(centre));
    }
    Map<Integer, List<Point>> ways = new HashMap<>();
    links.forEach((e, link) -> ways.put(e, way(link, graph.edges().get(e), ranking, ovals)));
    return new Placement(ovals, ways);
  }

  private static ElkNode root(double gap, boolean large) {
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    root.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.BRANDES_KOEPF);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    root.setProperty(
        LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
    root.setProperty(LayeredOptions.THOROUGHNESS, large ? 1 : 5);
    if (large) {
      root.setProperty(
          LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
    }
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, gap);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, gap / 2);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, gap / 2);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 18.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 14.0);
    root.setProperty(LayeredOptions.SPACING_PORT_PORT, 0.0);
    return root;
  }

  private static ElkEdge link(ElkNode root, Graph graph, Graph.Edge edge, Ranking ranking) {
    ElkNode from = root.getChildren().get(edge.from());
    ElkNode to = root.getChildren().get(edge.to());
    ElkEdge link =
        ranking.isForward(edge)
            ? ElkGraphUtil.createSimpleEdge(from, to)
            : ElkGraphUtil.createSimpleEdge(to, from);
    Box size = Label.stacked(edge.labels()).box();
    ElkLabel label = ElkGraphUtil.createLabel("label", link);
    int lens = graph.edge(edge.to(), edge.from()) >= 0 ? 16 : 0;
    label.setDimensions(Math.max(size.width(), 10) + lens, size.height() + 4 + 2 * lens);
    label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
    return link;
  }

  private static List<Point> way(ElkEdge link, Graph.Edge edge, Ranking ranking, List<Oval> ovals) {
    List<Point> way = new ArrayList<>();
    for (ElkBendPoint bend : link.getSections().get(0).getBendPoints()) {
      way.add(new Point(bend.getX(), bend.getY()));
    }
    if (!ranking.isForward(edge)) {
      Collections.reverse(way);
    }
    way.add(0, ovals.get(edge.from()).centre());
    way.add(ovals.get(edge.to()).centre());
    return way;
  }

  /** ELK asks this between its phases, which is where an interrupt stops a layout. */
  private static final class Cancellation extends NullElkProgressMonitor {
    @Override
    public boolean isCanceled() {
      Work.check();
      return false;
    }
  }
}
