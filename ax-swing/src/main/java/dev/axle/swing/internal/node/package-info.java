/**
 * The base classes of nodes, and the application's and windows' nodes. Nodes are used on the event
 * thread. Not API.
 */
@NullMarked
package dev.axle.swing.internal.node;

import org.jspecify.annotations.NullMarked;
