package org.wardline.log.agent;

/** The senders and recipients of events. */
public final class Address {
  /** Submits a run's inputs. */
  public static final String BATCH = "batch";

  public static final String TRANSPORT = "transport";

  /** Takes the wards' private notes, for audit. No agent reads them. */
  public static final String RECORDS = "records";

  /** Takes the settlement and the seal. */
  public static final String BILLING = "billing";

  private static final String WARD = "ward/";
  private static final String MANAGER = "manager/";
  private static final String CLOCK = "clock/";
  private static final String EXPIRY = "expiry/";

  private Address() {}

  public static String ward(String name) {
    return WARD + name;
  }

  public static boolean isWard(String address) {
    return address.startsWith(WARD);
  }

  public static String wardName(String address) {
    if (!isWard(address)) {
      throw new IllegalArgumentException(address + " is not a ward");
    }
    return address.substring(WARD.length());
  }

  /** The agent that manages one line. It is hosted beside the wards. */
  public static String manager(String line) {
    return MANAGER + line;
  }

  public static boolean isManager(String address) {
    return address.startsWith(MANAGER);
  }

  /** Whether this is a ward or a manager: those may talk without the transport agent. */
  public static boolean isPeer(String address) {
    return isWard(address) || isManager(address);
  }

  /** Whether a recipient answers its events, rather than only keeping them. */
  public static boolean isAgent(String recipient) {
    return !recipient.equals(RECORDS) && !recipient.equals(BILLING);
  }

  /** Sends a plan's updated copy of the past, which reflects so many changes of the calendar. */
  public static String expiry(int changes) {
    return EXPIRY + changes;
  }

  static String clock(long step) {
    return CLOCK + step;
  }

  public static boolean isClock(String address) {
    return address.startsWith(CLOCK);
  }
}
