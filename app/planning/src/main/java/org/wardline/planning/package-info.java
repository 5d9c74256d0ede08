/** The use cases of a hospital, with no command line and no terminal. */
package org.wardline.planning;
