package org.flukeprint.workflow.export;

/** What {@code export} can write. */
public enum ExportFormat {
  CSV,
  MARK,
  RMARK,
  SOCPROG,
  WILDBOOK,
  DARWIN_CORE,
  ROIS,
  CROPS
}
