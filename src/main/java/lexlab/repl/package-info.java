/** The front end for a terminal, on JLine, and for piped input. */
@Internal
package lexlab.repl;

import lexlab.text.Internal;
