/** What samplers share: priors, and the estimates that draws give. */
@NullMarked
package dev.resight.spi.posterior;

import org.jspecify.annotations.NullMarked;
