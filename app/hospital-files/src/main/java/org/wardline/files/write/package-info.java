/** Tables as text, and new files that are written all together or not at all. */
package org.wardline.files.write;
