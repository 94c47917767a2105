/** HTML, XML and numbers as text, with whatever a user wrote escaped. Not API. */
@NullMarked
package org.plumbline.report.markup;

import org.jspecify.annotations.NullMarked;
