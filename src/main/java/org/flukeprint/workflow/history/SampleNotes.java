package org.flukeprint.workflow.history;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.flukeprint.core.Words;
import org.flukeprint.history.Catalogue;
import org.flukeprint.history.Exclusion;
import org.flukeprint.history.Sample;
import org.flukeprint.study.StoredPhoto;

/** Says in plain words what went into a sample, and what a reader should beware of. */
public final class SampleNotes {
  private SampleNotes() {}

  /** One sentence that counts each reason. */
  public static String leftOut(Sample sample) {
    return sample.excluded().isEmpty()
        ? "No sighting was left out."
        : sample.exclusionCounts().entrySet().stream()
            .map(entry -> entry.getValue() + " (" + entry.getKey().explanation() + ")")
            .collect(Collectors.joining(", ", "Left out: ", "."));
  }

  public static List<String> cautions(Sample sample, Catalogue catalogue) {
    List<String> cautions = new ArrayList<>();
    if (sample.unreviewed() > 0) {
      cautions.add(
          Words.count(sample.unreviewed(), "sighting")
              + " entered on unreviewed proposals of the matcher. proposals=false leaves them"
              + " out.");
    }
    if (sample.ungraded() > 0) {
      cautions.add(
          Words.count(sample.ungraded(), "ungraded sighting")
              + " passed the filters, for want of a quality or a distinctiveness.");
    }
    long unmarked =
        sample.excluded().entrySet().stream()
            .filter(entry -> entry.getValue() == Exclusion.DISTINCTIVENESS)
            .flatMap(entry -> catalogue.individualOf(entry.getKey()).stream())
            .filter(catalogue::isNamed)
            .distinct()
            .count();
    if (unmarked > 0) {
      cautions.add(
          "The distinctiveness filter leaves out "
              + Words.count(unmarked, "named animal")
              + ". The measured grade sees only the trailing edge: if you know animals by scars or"
              + " pigment, give their grades yourself, or use distinctiveness=none.");
    }
    if (!catalogue.contradictions().isEmpty()) {
      cautions.add(
          "The judgements hold "
              + Words.count(catalogue.contradictions().size(), "contradiction")
              + ". Browse Fin Catalogue and the report list them.");
    }
    if (sample.unreviewed() > 0
        && sample.captures().stream()
                .flatMap(capture -> capture.sighting().photo().stream())
                .map(StoredPhoto::feature)
                .distinct()
                .count()
            > 1) {
      cautions.add(
          "The study mixes fins and flukes. The matcher cannot link the two, so an animal may be"
              + " counted twice.");
    }
    return cautions;
  }
}
