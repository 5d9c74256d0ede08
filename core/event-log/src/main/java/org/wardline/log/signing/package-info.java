/** Ed25519 keys, and the signatures of seals. */
package org.wardline.log.signing;
