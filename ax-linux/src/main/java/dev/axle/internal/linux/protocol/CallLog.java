package dev.axle.internal.linux.protocol;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import dev.axle.internal.jni.dbus.DbusCall;
import java.util.List;
import java.util.function.Supplier;

/**
 * Logs each batch at the level TRACE, with its method names and its time. It logs no arguments or
 * replies.
 */
public final class CallLog {
  private static final System.Logger LOG = System.getLogger(CallLog.class.getName());

  private CallLog() {}

  static <T> T timed(List<DbusCall> calls, Supplier<T> exchange) {
    if (!LOG.isLoggable(System.Logger.Level.TRACE)) {
      return exchange.get();
    }
    long start = System.nanoTime();
    T replies = exchange.get();
    double millis = (System.nanoTime() - start) / 1e6;
    Multiset<Object> kinds = LinkedHashMultiset.create();
    for (DbusCall call : calls) {
      kinds.add(call.member().equals("Get") ? call.arguments().get(1) : call.member());
    }
    LOG.log(System.Logger.Level.TRACE, "{0} in {1} ms", kinds, millis);
    return replies;
  }
}
