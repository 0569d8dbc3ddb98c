package dev.axle.model.internal.element;

import static com.google.common.base.Preconditions.checkState;

import dev.axle.model.Element;
import dev.axle.model.Registration;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.search.SearchCache;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Makes the elements of one desktop, or of one view in this JVM, and owns their registrations. */
public final class ElementRegistry implements AutoCloseable {
  final SearchCache searchCache = new SearchCache(this::wrap);
  private final Object owner;
  private final Set<Registration> registrations = ConcurrentHashMap.newKeySet();
  private volatile boolean closed;

  /** {@code owner} lets the layer above find its desktop again from an element. */
  public ElementRegistry(Object owner) {
    this.owner = owner;
  }

  public Element wrap(Node node) {
    return new LiveElement(this, node);
  }

  public static Object ownerOf(Element element) {
    return LiveElement.of(element).elements.owner;
  }

  /** Its role and title as last seen, for messages. Asks the application nothing. */
  public static String label(Element element) {
    return LiveElement.of(element).label();
  }

  public static Node nodeOf(Element element) {
    return LiveElement.of(element).node;
  }

  /** Keeps a registration until it is closed through the result, or with all the others. */
  public Registration keep(Registration registration) {
    registrations.add(registration);
    Registration kept =
        () -> {
          if (registrations.remove(registration)) {
            registration.close();
          }
        };
    if (closed) {
      kept.close();
    }
    checkOpen();
    return kept;
  }

  public void dropRegistrations() {
    for (Registration registration : List.copyOf(registrations)) {
      if (registrations.remove(registration)) {
        registration.close();
      }
    }
  }

  public void checkOpen() {
    checkState(!closed, "The desktop is closed.");
  }

  boolean isClosed() {
    return closed;
  }

  @Override
  public void close() {
    closed = true;
    dropRegistrations();
  }
}
