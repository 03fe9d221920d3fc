package org.flukeprint.match;

import org.flukeprint.core.Distinctiveness;
import org.flukeprint.core.Quality;
import org.flukeprint.match.edge.Comparison;

/** A fin that has been compared closely with a query. */
public final class Hit {
  private final Fin fin;
  private final double[] terms;
  private final Quality quality;
  private final boolean marked;

  Hit(Fin query, Fin fin, Comparison comparison, double[] rarity) {
    this.fin = fin;
    terms = Term.measure(comparison, rarity);
    quality = query.quality().atLeast(fin.quality()) ? fin.quality() : query.quality();
    marked =
        (query.gradedMarked() && fin.gradedMarked())
            || (comparison.sharedNotches() > 0
                && !(query.gradedAs(Distinctiveness.NONE) && fin.gradedAs(Distinctiveness.NONE)));
  }

  public Fin fin() {
    return fin;
  }

  double term(int ordinal) {
    return terms[ordinal];
  }

  /** Of the worse picture. */
  Quality quality() {
    return quality;
  }

  /** Whether the match can rest on marks, and not on the shape of clean fins alone. */
  boolean marked() {
    return marked;
  }
}
