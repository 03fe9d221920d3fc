package org.flukeprint.simulate;

/**
 * The population and the field work to simulate. Seasons are a year apart, and the population is
 * closed within each.
 *
 * @param animals alive in every season; one that dies is replaced by a newcomer
 * @param survival from one season to the next
 * @param capture the chance that an animal is photographed on a day
 * @param marked the share of animals with notches
 * @param gain the chance that an animal gains a notch between seasons
 * @param frames the mean number of photos in one sighting, at least 1
 * @param poor the share of photos taken in bad conditions
 */
public record SurveyPlan(
    BodyType type,
    int animals,
    int seasons,
    int days,
    double survival,
    double capture,
    double marked,
    double gain,
    double frames,
    double poor,
    long seed) {}
