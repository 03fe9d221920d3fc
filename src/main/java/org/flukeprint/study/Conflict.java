package org.flukeprint.study;

/** Something on which two merged studies differ, and what was done about it. */
public record Conflict(String subject, String detail) {}
