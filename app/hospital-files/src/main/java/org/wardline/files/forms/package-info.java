/** Makes hospitals to start from: synthetic ones of any size, and workbooks to fill in. */
package org.wardline.files.forms;
