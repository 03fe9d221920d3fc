package org.flukeprint.history;

import java.time.LocalDate;

/** A span of dates, both ends included: one column of a capture history. */
public record Occasion(String name, LocalDate first, LocalDate last) {}
