/** Reads the files of the Curtois and Qu shift scheduling benchmark. */
package org.wardline.files.benchmark;
