/** The command line. */
@Internal
package lexlab.cli;

import lexlab.text.Internal;
