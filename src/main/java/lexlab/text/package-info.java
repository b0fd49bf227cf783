/** Sets of code points, source positions, diagnostics, decoding, limits and cancellation. */
package lexlab.text;
