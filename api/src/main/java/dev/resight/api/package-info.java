/**
 * Studies, models, fits and errors. Start at {@link dev.resight.api.Resight}. Values are immutable,
 * and enums may gain constants in later releases.
 */
@NullMarked
package dev.resight.api;

import org.jspecify.annotations.NullMarked;
