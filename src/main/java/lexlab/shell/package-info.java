/** The one JShell evaluator that all front ends share, with magics, completion and help. */
@Internal
package lexlab.shell;

import lexlab.text.Internal;
