package org.flukeprint.history;

import java.util.Set;
import org.flukeprint.core.Distinctiveness;
import org.flukeprint.core.Extent;
import org.flukeprint.core.Quality;

/**
 * Which sightings count. A grade that was never given or measured passes.
 *
 * @param quality the lowest to keep
 * @param distinctiveness the lowest to keep, judged for each animal from its best photos
 * @param extents those to keep
 * @param calves whether to keep them
 */
public record Filter(
    Quality quality, Distinctiveness distinctiveness, Set<Extent> extents, boolean calves) {
  public static final Set<Extent> ANY_EXTENT = Set.of(Extent.values());
  public static final Filter KEEP_ALL =
      new Filter(Quality.POOR, Distinctiveness.NONE, ANY_EXTENT, true);

  public Filter {
    extents = Set.copyOf(extents);
  }
}
