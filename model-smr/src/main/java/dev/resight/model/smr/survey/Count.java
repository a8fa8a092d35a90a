package dev.resight.model.smr.survey;

/**
 * One row of a table of counts.
 *
 * @param animal the animal's position among the marked, or -1
 * @param trap the trap's position, or -1 for a total over traps
 * @param occasion the occasion, from 0
 * @param count the sightings
 * @param place the table and row
 */
public record Count(int animal, int trap, int occasion, int count, String place) {}
