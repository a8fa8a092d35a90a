/** Finding a minimum, and the curvature there. */
@NullMarked
package dev.resight.optim.search;

import org.jspecify.annotations.NullMarked;
