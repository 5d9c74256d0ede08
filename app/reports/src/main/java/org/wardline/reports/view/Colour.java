package org.wardline.reports.view;

import java.util.Locale;
import org.wardline.events.Preference;

/** How each preference looks. The symbol says what the colour says, for print and for all eyes. */
public enum Colour {
  ASK("★", "Asked for", "1B6B3A", "FFFFFF"),
  LIKE("+", "Liked", "BFE6B0", "14331C"),
  NEUTRAL("○", "Neutral", "D3E4F7", "14283F"),
  DISLIKE("−", "Disliked", "FFE27A", "3D3000"),
  REFUSE("✕", "Refused", "B3261E", "FFFFFF");

  public final String symbol;
  public final String label;

  /** In hexadecimal RGB, like the ink. */
  public final String fill;

  public final String ink;

  Colour(String symbol, String label, String fill, String ink) {
    this.symbol = symbol;
    this.label = label;
    this.fill = fill;
    this.ink = ink;
  }

  public static Colour of(Preference preference) {
    return valueOf(preference.name());
  }

  /** The preference's word in a table of requests, and its class in the pages. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
