package dev.resight.engine.profile;

/**
 * One point of a profile.
 *
 * @param point where the other parameters are
 * @param target the working value that was asked for
 * @param at the one that was reached
 * @param rise how much -2 log L, divided by c-hat, is above its least; infinite if impossible
 * @param slope the derivative of the rise by the working value
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Refit(double[] point, double target, double at, double rise, double slope) {}
