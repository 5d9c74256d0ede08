/** Compares an output folder with the files that its log gives. */
package org.wardline.replay.folder;
