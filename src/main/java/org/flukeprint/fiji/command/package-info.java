/** The SciJava commands. Their labels and keys are a contract: add, never rename. */
package org.flukeprint.fiji.command;
