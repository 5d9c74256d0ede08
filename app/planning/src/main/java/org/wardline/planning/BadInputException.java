package org.wardline.planning;

/** Something that the user can put right. The message names the place and a remedy. */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }
}
