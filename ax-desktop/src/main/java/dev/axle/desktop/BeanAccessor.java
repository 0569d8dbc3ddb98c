package dev.axle.desktop;

import com.google.common.base.Throwables;
import dev.axle.model.AxleException;
import dev.axle.model.Registration;
import dev.axle.model.internal.Failures;
import java.awt.Component;
import java.awt.EventQueue;
import java.beans.BeanInfo;
import java.beans.EventSetDescriptor;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.EventListener;
import org.jspecify.annotations.Nullable;

/** Calls any object through the JavaBeans conventions. */
final class BeanAccessor {
  private final Object object;

  /** One kind of event that a bean sends. */
  interface Events {
    Registration listen(EventListener listener);
  }

  BeanAccessor(Object object) {
    this.object = object;
  }

  BeanInfo info() {
    try {
      return Introspector.getBeanInfo(object.getClass());
    } catch (IntrospectionException e) {
      throw new IllegalArgumentException(this + " is not a valid bean: " + e.getMessage(), e);
    }
  }

  Events events(Class<? extends EventListener> kind) {
    for (EventSetDescriptor events : info().getEventSetDescriptors()) {
      if (events.getListenerType().equals(kind)) {
        return listener -> {
          call(events.getAddListenerMethod(), listener);
          return () -> call(events.getRemoveListenerMethod(), listener);
        };
      }
    }
    throw new IllegalArgumentException(
        "%s lacks add%2$s and remove%2$s methods.".formatted(this, kind.getSimpleName()));
  }

  @Nullable Object call(Method method, Object... arguments) {
    try {
      // The methods are public, but their class need not be.
      method.trySetAccessible();
      return method.invoke(object, arguments);
    } catch (InvocationTargetException e) {
      throw unwrapped(e);
    } catch (IllegalAccessException e) {
      throw new AxleException("Cannot call " + method + ". Make its class public.", e);
    }
  }

  /** Runs it on the event thread if this is a component, and waits for it. */
  void onItsThread(Runnable work) {
    if (!(object instanceof Component) || EventQueue.isDispatchThread()) {
      work.run();
      return;
    }
    try {
      EventQueue.invokeAndWait(work);
    } catch (InvocationTargetException e) {
      throw unwrapped(e);
    } catch (InterruptedException e) {
      throw Failures.interrupted("waiting for the event thread");
    }
  }

  private RuntimeException unwrapped(InvocationTargetException wrapper) {
    Throwable cause = wrapper.getTargetException();
    Throwables.throwIfUnchecked(cause);
    return new AxleException(this + " refused: " + cause, cause);
  }

  @Override
  public String toString() {
    return object.getClass().getName();
  }
}
