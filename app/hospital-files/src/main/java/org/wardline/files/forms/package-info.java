/**
 * The workbooks that a new hospital or ward fills in. {@link org.wardline.files.forms.NewForms}
 * writes them.
 */
package org.wardline.files.forms;
