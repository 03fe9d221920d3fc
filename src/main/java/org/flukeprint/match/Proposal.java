package org.flukeprint.match;

import java.util.OptionalLong;

/**
 * The matcher's answer for one unnamed fin. Proposals form trees: each fin hangs on one other fin,
 * named or not, except the first of a new animal. So a weak link parts at a strict certainty while
 * the strong links on both sides of it hold.
 *
 * @param individual the name at the root of the tree
 * @param provisional whether the matcher made that name up
 * @param probability that the fin is that animal; for the first of a new animal, that it is new
 * @param linkedTo the fin that this one hangs on
 * @param linkProbability that the two are one animal
 */
public record Proposal(
    long sighting,
    String individual,
    boolean provisional,
    double probability,
    OptionalLong linkedTo,
    double linkProbability) {}
