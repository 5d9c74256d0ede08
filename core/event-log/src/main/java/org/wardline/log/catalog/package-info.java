/** The list of runs, and the kind of topic that it is kept in. */
package org.wardline.log.catalog;
