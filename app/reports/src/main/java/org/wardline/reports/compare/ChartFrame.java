package org.wardline.reports.compare;

/** The size of every chart, and the edges of its plot, as SVG coordinates. */
public final class ChartFrame {
  public static final int WIDTH = 560;
  public static final int HEIGHT = 340;
  public static final int LEFT = 52;
  public static final int RIGHT = WIDTH - 18;
  public static final int TOP = 12;
  public static final int BOTTOM = HEIGHT - 28;

  private ChartFrame() {}
}
