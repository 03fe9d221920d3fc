package org.flukeprint.fiji.widget;

import java.awt.Color;

/** The workbench's colours, which colour-blind people can tell apart too. */
public final class Palette {
  public static final Color BACKDROP = new Color(0x23272b);
  public static final Color BLANK = new Color(0x30363c);
  public static final Color TEXT = new Color(0xf2f2f2);
  public static final Color DIM_TEXT = new Color(0xaab2ba);
  public static final Color SHADE = new Color(0, 0, 0, 170);
  public static final Color SELECTION = new Color(0x1f5f8b);
  public static final Color EDGE = new Color(0xf0e442);
  public static final Color OTHER_EDGE = new Color(0x56d4f9);
  public static final Color AGREES = new Color(0x3ddc97);
  public static final Color GAINED = new Color(0xff9f1c);
  public static final Color LOST = new Color(0xff6fb5);

  private Palette() {}
}
