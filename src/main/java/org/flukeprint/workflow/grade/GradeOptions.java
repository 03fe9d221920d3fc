package org.flukeprint.workflow.grade;

/**
 * How a batch is graded.
 *
 * @param scheme a preset or a file that becomes the study's scheme; blank keeps the one it has
 * @param redo whether to measure again the fins that are done
 * @param threads 0 for as many as the cores and the heap allow
 */
public record GradeOptions(String scheme, boolean overlays, boolean redo, int threads) {
  public static final GradeOptions DEFAULT = new GradeOptions("", true, false, 0);
}
