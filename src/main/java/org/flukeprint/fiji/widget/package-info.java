/** What the workbench's windows share: photo panes, keys, and work off the event thread. */
package org.flukeprint.fiji.widget;
