package org.wardline.files.value;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wardline.negotiation.Money;
import org.wardline.planning.text.Words;

/** Reads amounts of one currency, with or without its sign. */
public final class Amounts {

  private static final Pattern SIGNED =
      Pattern.compile("([^\\d+-]*?) ?([+-]?[.,]?\\d(?:.*\\d)?|-)(?:[.,]-)? ?(\\D*)");
  private static final Map<String, List<String>> EVERYDAY_SIGNS =
      Map.of("ILS", List.of("₪", "NIS", "שח"), "EUR", List.of("€", "euro"), "GBP", List.of("£"));

  private static final Currency NO_CURRENCY = Currency.getInstance("XXX");

  private final Currency currency;
  private final Set<String> signs = new HashSet<>();

  public Amounts(Currency currency) {
    this.currency = currency;
  }

  /** Stands in for a currency that could not be read, so that its error is the only one. */
  public static Amounts unknown() {
    return new Amounts(NO_CURRENCY);
  }

  public String code() {
    return currency.getCurrencyCode();
  }

  public static Currency currency(String text) {
    String code = text.toUpperCase(Locale.ROOT);
    for (var everyday : EVERYDAY_SIGNS.entrySet()) {
      if (everyday.getValue().stream().anyMatch(sign -> bare(sign).equals(bare(text)))) {
        code = everyday.getKey();
      }
    }
    try {
      Currency currency = Currency.getInstance(code);
      if (currency.getDefaultFractionDigits() >= 0) {
        return currency;
      }
    } catch (IllegalArgumentException unknown) {
      // Reported below, like the codes of metals and funds.
    }
    throw new UnreadableException(
        text, "is not a currency. Write its three-letter code, such as EUR.");
  }

  public long minorUnits(String text, Numbers numbers) {
    return scaled(text, numbers, 0);
  }

  public long thousandthsOfMinorUnits(String text, Numbers numbers) {
    return scaled(text, numbers, 3);
  }

  private long scaled(String text, Numbers numbers, int extraDecimals) {
    if (currency.equals(NO_CURRENCY)) {
      return 0;
    }
    int minorDigits = currency.getDefaultFractionDigits();
    long most = BigDecimal.valueOf(Money.MOST_MINOR_UNITS, minorDigits).longValue();
    int decimals = minorDigits + extraDecimals;
    BigDecimal amount = numbers.decimal(withoutSign(text), 0, most);
    if (amount.scale() > decimals) {
      throw new UnreadableException(
          text,
          "is too fine for %s. Round it to %s."
              .formatted(code(), Words.count(decimals, "decimal")));
    }
    return amount.movePointRight(decimals).longValueExact();
  }

  private String withoutSign(String text) {
    Matcher parts = SIGNED.matcher(Text.fold(Text.name(text)));
    if (!parts.matches()) {
      return text;
    }
    String sign = bare(parts.group(1) + parts.group(3));
    if (!sign.isEmpty() && !isOwn(sign)) {
      throw new UnreadableException(
          text,
          "is not an amount in %s. Write only the number, or change the setting currency."
              .formatted(code()));
    }
    // Accounting formats show zero as a dash.
    return parts.group(2).equals("-") ? "0" : parts.group(2);
  }

  private boolean isOwn(String sign) {
    String code = code();
    if (signs.isEmpty()) {
      signs.add(bare(code));
      EVERYDAY_SIGNS.getOrDefault(code, List.of()).forEach(everyday -> signs.add(bare(everyday)));
      Arrays.stream(Locale.getAvailableLocales())
          .filter(locale -> locale.getCountry().equals(code.substring(0, 2)))
          .forEach(locale -> signs.add(bare(currency.getSymbol(locale))));
      signs.add(bare(currency.getSymbol(Locale.US)));
    }
    return signs.contains(sign);
  }

  private static String bare(String sign) {
    return Text.fold(sign).replaceAll("[ .\"']", "");
  }
}
