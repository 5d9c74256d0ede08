package org.wardline.files.roster;

import java.util.Optional;

/** The label of a shift that a cell or a row gives someone, with the task if it names one. */
record TypedShift(String shift, Optional<String> task) {}
