package org.wardline.files;

import java.util.List;
import org.wardline.files.hospital.HospitalTables;
import org.wardline.files.table.UserFile;

/** A ward's files, and the tables whose shifts and towns they may name. */
public record WardVocabulary(List<UserFile> files, HospitalTables tables) {}
