package org.wardline.files.roster;

import java.util.Optional;

/** A shift that a cell or a row gives someone, with the task if it names one. */
record TypedShift(String shift, Optional<String> task) {}
