/** What each ward has agreed to, the best plan so far, and the rides that serve it. */
package org.wardline.transport.plan;
