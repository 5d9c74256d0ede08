package org.wardline.files;

import java.util.Map;
import org.wardline.planning.text.ReadingNotes;

/** An input, with what became of the hospital's own files and of each ward's. */
public record ReviewedInput(
    CheckedInput checked, ReadingNotes ofHospital, Map<String, ReadingNotes> ofWards) {}
