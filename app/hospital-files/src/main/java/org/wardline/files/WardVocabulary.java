package org.wardline.files;

import java.util.List;
import org.wardline.files.table.UserFile;

/** The shifts and towns that a ward's files may name. */
public record WardVocabulary(List<UserFile> files, List<String> shifts, List<String> towns) {}
