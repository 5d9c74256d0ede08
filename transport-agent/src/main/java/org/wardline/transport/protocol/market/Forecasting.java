package org.wardline.transport.protocol.market;

/**
 * How a {@link LineForecast} is made.
 *
 * @param staleShare the trips are worked out anew when this part of the values has been replaced
 * @param caution 0 expects a trip's riders to fall as well as they can among its towns, and 1 at
 *     random
 */
record Forecasting(double staleShare, double caution) {
  /** Wards that search see the real table too, which corrects an old or hopeful forecast. */
  static final Forecasting FOR_SEARCHES = new Forecasting(1.0 / 3, 0);

  /** Wards that weigh see nothing but the quotes. */
  static final Forecasting FOR_ODDS = new Forecasting(0.25, 0.55);
}
