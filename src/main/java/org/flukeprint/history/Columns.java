package org.flukeprint.history;

import java.util.List;

/**
 * Which of the imported table's extra columns shape the histories.
 *
 * @param groups columns whose values, together, name an animal's group
 * @param covariates numeric columns; an animal's value is the mean over its sightings
 * @param states the column that tells where or how an animal was seen; empty for none
 */
public record Columns(List<String> groups, List<String> covariates, String states) {
  public static final Columns NONE = new Columns(List.of(), List.of(), "");
}
