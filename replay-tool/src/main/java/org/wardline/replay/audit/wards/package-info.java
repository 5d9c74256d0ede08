/**
 * The audit's own record of what was drafted and agreed, which every protocol's check writes to.
 */
package org.wardline.replay.audit.wards;
