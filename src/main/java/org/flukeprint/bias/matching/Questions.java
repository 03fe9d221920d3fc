package org.flukeprint.bias.matching;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.flukeprint.history.Identities;
import org.flukeprint.history.Link;
import org.flukeprint.match.Candidate;
import org.flukeprint.match.Proposal;
import org.flukeprint.study.Subject;

/** Turns the doubtful links and the matcher's candidates into questions. */
final class Questions {
  private static final double SMALLEST_REMAINDER = 1e-9;

  private final Identities identities;
  private final Settled settled;
  private final List<Question> questions = new ArrayList<>();

  private Questions(Identities identities, Settled settled) {
    this.identities = identities;
    this.settled = settled;
  }

  /** People's questions come first. */
  static List<Question> of(Identities identities, Settled settled, List<Candidate> candidates) {
    Questions all = new Questions(identities, settled);
    all.addJudged();
    all.addProposed(candidates);
    return List.copyOf(all.questions);
  }

  /**
   * Several doubtful links between the same two animals are one doubt, not several chances; and the
   * names that an unnamed animal might have exclude each other.
   */
  private void addJudged() {
    Set<Set<String>> asked = new HashSet<>();
    Map<Object, List<Link>> rivals = new LinkedHashMap<>();
    for (Link link : identities.links()) {
      Subject own = new Subject.Other(link.sighting());
      if (link.proposed()
          || Settled.isSure(link)
          || !settled.mayJoin(own, link.subject())
          || !asked.add(Set.of(settled.animal(own), settled.animal(link.subject())))) {
        continue;
      }
      boolean naming = settled.isNamed(own) != settled.isNamed(link.subject());
      Object key = naming ? settled.animal(settled.isNamed(own) ? link.subject() : own) : link;
      rivals.computeIfAbsent(key, absent -> new ArrayList<>()).add(link);
    }
    rivals.values().forEach(links -> add(links.get(0).sighting(), links, Math.max(1, sum(links))));
  }

  private void addProposed(List<Candidate> candidates) {
    Map<Long, List<Candidate>> bySighting =
        candidates.stream().collect(Collectors.groupingBy(Candidate::sighting));
    Map<Long, Link> proposed =
        identities.links().stream()
            .filter(Link::proposed)
            .collect(Collectors.toMap(Link::sighting, link -> link));
    identities
        .unreviewed()
        .forEach(
            (sighting, proposal) -> {
              List<Link> answers =
                  answers(
                      proposal,
                      Optional.ofNullable(proposed.get(sighting)),
                      bySighting.getOrDefault(sighting, List.of()));
              Subject own = new Subject.Other(sighting);
              List<Link> open =
                  answers.stream().filter(link -> !settled.keptApart(own, link.subject())).toList();
              // What a judgement has ruled out makes the other answers likelier.
              add(
                  sighting,
                  open,
                  Math.max(
                      SMALLEST_REMAINDER, Math.max(1, sum(answers)) - sum(answers) + sum(open)));
            });
  }

  /** The proposed link, and the other candidates within the chance that it is wrong. */
  private List<Link> answers(Proposal proposal, Optional<Link> link, List<Candidate> candidates) {
    List<Link> answers = new ArrayList<>(link.stream().toList());
    Map<Boolean, List<Candidate>> isProposed =
        candidates.stream()
            .collect(
                Collectors.partitioningBy(
                    candidate -> candidate.individual().equals(proposal.individual())));
    double listed = isProposed.get(true).stream().mapToDouble(Candidate::probability).sum();
    double others = isProposed.get(false).stream().mapToDouble(Candidate::probability).sum();
    double scale = (1 - sum(answers)) / Math.max(SMALLEST_REMAINDER, Math.max(others, 1 - listed));
    for (Candidate candidate : isProposed.get(false)) {
      if (settled.holds(candidate.bestSighting())) {
        answers.add(
            Link.ofMatcher(
                proposal.sighting(),
                new Subject.Other(candidate.bestSighting()),
                candidate.probability() * scale));
      }
    }
    return answers;
  }

  private void add(long sighting, List<Link> links, double whole) {
    List<Link> answers =
        links.stream()
            .filter(link -> link.probability() > 0)
            .map(
                link ->
                    new Link(
                        link.sighting(),
                        link.subject(),
                        link.certainty(),
                        Math.min(1, link.probability() / whole),
                        link.proposed()))
            .toList();
    if (!answers.isEmpty()) {
      questions.add(new Question(sighting, answers));
    }
  }

  private static double sum(List<Link> links) {
    return links.stream().mapToDouble(Link::probability).sum();
  }
}
