/**
 * Values as text, HTML and pictures.
 *
 * <p>A {@link lexlab.view.Presenter} turns a value into {@link lexlab.view.Block}s, which say what
 * to show. Renderers turn blocks into terminal text, HTML, SVG, DOT, TikZ and LaTeX, and know
 * nothing of automata. {@link lexlab.view.Views} joins the two.
 */
package lexlab.view;
