package org.wardline.files.sheet;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardline.files.value.Text;

/**
 * Guesses a Windows code page, by which of them turns the bytes into well-formed words. ICU's
 * CharsetDetector needs long prose: it takes a short list of Polish, Russian, Hebrew or Arabic
 * names for Western text.
 */
final class CodePages {
  private static final String WESTERN = "windows-1252";
  private static final List<String> COMMON =
      List.of(
          WESTERN,
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "windows-1255",
          "windows-1256");

  private static final Map<String, String> CURRENCIES_OF_PAGE =
      Map.of(
          "windows-1250", "PLN CZK HUF RON BAM",
          "windows-1251", "RUB UAH BGN BYN KZT MKD",
          "windows-1254", "TRY",
          "windows-1255", "ILS",
          "windows-1256", "AED BHD DZD EGP IQD IRR JOD KWD LBP LYD MAD OMR QAR SAR SYP TND",
          "windows-31j", "JPY",
          "GBK", "CNY",
          "x-windows-949", "KRW",
          "x-windows-950", "TWD HKD",
          "x-windows-874", "THB");

  /** Letters and unexplained signs. Spaces, marks of direction and typographic marks end a word. */
  private static final Pattern WORD =
      Pattern.compile("[[A-Za-z][^\\p{ASCII}\\p{Z}\\p{Cf}‘’“”–—…«»،؛׳״־]]+");

  private static final Pattern WELL_FORMED =
      Pattern.compile(
          String.join(
              "|",
              "\\p{Sc}",
              "(?=.*[A-Za-z]|.$)(?=\\p{IsLatin}+$)(?:[\\p{Lu}ß]+|(?:\\p{Lu}|\\p{Ll})(?:\\p{Ll}|[A-Z])*)",
              "(?=\\p{IsCyrillic}+$|\\p{IsGreek}+$)(?:\\p{Lu}+|\\p{Lu}?\\p{Ll}+)",
              "[א-ת&&[^ךםןףץ]]*[א-ת]",
              "[ء-ي پچژگک]+",
              "[A-Za-z\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}ー・]+"));

  /** Hebrew and Arabic look like these alphabets in lower case, but real names have capitals. */
  private static final Pattern CASED = Pattern.compile("[\\p{IsCyrillic}\\p{IsGreek}]");

  private static final Pattern CAPITAL = Pattern.compile("[\\p{Lu}&&[^\\p{IsLatin}]]");
  private static final int LONGEST_WORD = 100;

  private CodePages() {}

  /** The page of the currency's country if it fits, else the Western one, else the only one. */
  static Optional<Charset> guess(byte[] bytes, String currency) {
    Stream<String> local =
        CURRENCIES_OF_PAGE.entrySet().stream()
            .filter(page -> List.of(page.getValue().split(" ")).contains(currency))
            .map(Map.Entry::getKey);
    return fitting(bytes, Stream.concat(local, Stream.of(WESTERN)))
        .findFirst()
        .or(
            () -> {
              List<Charset> pages = fitting(bytes, COMMON.stream()).toList();
              long texts = pages.stream().map(page -> new String(bytes, page)).distinct().count();
              return texts == 1 ? Optional.of(pages.get(0)) : Optional.empty();
            });
  }

  static String firstForeignWord(String text) {
    return foreignWords(text).findFirst().map(Text::clean).orElse("");
  }

  private static Stream<Charset> fitting(byte[] bytes, Stream<String> pages) {
    return pages
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .filter(page -> Decoder.strictly(bytes, page).filter(CodePages::isWellFormed).isPresent());
  }

  private static boolean isWellFormed(String text) {
    return (!CASED.matcher(text).find() || CAPITAL.matcher(text).find())
        && foreignWords(text)
            .allMatch(word -> word.length() <= LONGEST_WORD && WELL_FORMED.matcher(word).matches());
  }

  private static Stream<String> foreignWords(String text) {
    return WORD.matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(word -> word.chars().anyMatch(c -> c > 0x7F));
  }
}
