/**
 * The workbooks that a new hospital or ward fills in. {@link org.wardline.files.forms.NewForms}
 * writes them, and {@link org.wardline.files.forms.RefreshedForms} renews their drop-downs.
 */
package org.wardline.files.forms;
