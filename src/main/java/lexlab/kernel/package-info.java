/** The front end for Jupyter. */
@Internal
package lexlab.kernel;

import lexlab.text.Internal;
