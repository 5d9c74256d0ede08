/** JMH benchmarks of the negotiation's inner loops, on the synthetic example hospital. */
package org.wardline.bench.micro;
