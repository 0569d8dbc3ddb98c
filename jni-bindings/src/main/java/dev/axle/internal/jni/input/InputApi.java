package dev.axle.internal.jni.input;

import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.FunctionPointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.MemberSetter;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Opaque;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Properties;

/** The natives of axle/interrupt.h, keys.h, keyboard.h, mouse.h and wayland_session.h. */
@Properties(
    inherit = NativeCore.class,
    value =
        @Platform(
            library = "jniaxle",
            include = {"axle/keyboard.h", "axle/mouse.h"}))
final class InputApi {
  private InputApi() {}

  @Opaque
  @Name("axle_interrupt")
  static final class InterruptPointer extends Pointer {}

  @Opaque
  @Name("axle_keys")
  static final class KeysPointer extends Pointer {}

  @Opaque
  @Name("axle_translation")
  static final class TranslationPointer extends Pointer {}

  @Opaque
  @Name("axle_keyboard")
  static final class KeyboardPointer extends Pointer {}

  @Opaque
  @Name("axle_mouse")
  static final class MousePointer extends Pointer {}

  /** An {@code axle_host_function}. */
  static class HostFunction extends FunctionPointer {
    HostFunction() {
      allocate();
    }

    private native void allocate();

    native @Cast("int64_t") long call(
        @Cast("int64_t") long host, int question, @Cast("int64_t") long a, @Cast("int64_t") long b);
  }

  @Name("axle_wayland_session")
  static final class SessionPointer extends Pointer {
    SessionPointer() {
      allocate();
    }

    private native void allocate();

    @MemberSetter
    native void socket(@Cast("const char*") BytePointer socket);

    @MemberSetter
    native void layout(@Cast("const char*") BytePointer layout);

    @MemberSetter
    native void variant(@Cast("const char*") BytePointer variant);

    @MemberSetter
    native void options(@Cast("const char*") BytePointer options);

    @MemberSetter
    native void display(@Cast("const char*") BytePointer display);

    @MemberSetter
    @Name("authority_file")
    native void authorityFile(@Cast("const char*") BytePointer file);

    @MemberSetter
    native void ask(HostFunction ask);

    @MemberSetter
    native void host(long host);
  }

  @Name("axle_interrupt_new")
  static native InterruptPointer interruptNew(NativeError error);

  @Name("axle_interrupt_free")
  static native void interruptFree(InterruptPointer interrupt);

  @Name("axle_interrupt_raise")
  static native void interruptRaise(InterruptPointer interrupt);

  @Name("axle_interrupt_clear")
  static native void interruptClear(InterruptPointer interrupt);

  @Name("axle_keys_new")
  static native KeysPointer keysNew(
      @Cast("const uint16_t*") char[] text,
      @Cast("size_t") long length,
      boolean literal,
      NativeError error);

  @Name("axle_keys_free")
  static native void keysFree(KeysPointer keys);

  @Name("axle_translation_new")
  static native TranslationPointer translationNew(
      KeysPointer keys, @Cast("const char*") byte[] layout, NativeError error);

  @Name("axle_translation_free")
  static native void translationFree(TranslationPointer translation);

  @Name("axle_translation_length")
  static native long translationLength(TranslationPointer translation);

  @Name("axle_translation_events")
  static native @Cast("int*") IntPointer translationEvents(TranslationPointer translation);

  @Name("axle_key_symbol_name")
  static native int symbolName(int symbol, @Cast("char*") byte[] name, @Cast("size_t") long size);

  @Name("axle_keyboard_open")
  static native KeyboardPointer keyboardOpen(
      @Cast("const char*") byte[] display,
      @Cast("const char*") byte[] authorityFile,
      InterruptPointer interrupt,
      NativeError error);

  @Name("axle_keyboard_open_wayland")
  static native KeyboardPointer keyboardOpenWayland(
      SessionPointer session, InterruptPointer interrupt, NativeError error);

  @Name("axle_keyboard_close")
  static native void keyboardClose(KeyboardPointer keyboard);

  @Name("axle_keyboard_set_timeout")
  static native void keyboardSetTimeout(KeyboardPointer keyboard, long nanos);

  @Name("axle_keyboard_type")
  static native boolean keyboardType(
      KeyboardPointer keyboard, KeysPointer keys, long paceNanos, NativeError error);

  @Name("axle_keyboard_find_lacking")
  static native int keyboardFindLacking(
      KeyboardPointer keyboard, KeysPointer keys, int[] characters, NativeError error);

  @Name("axle_keyboard_down")
  static native int keyboardDown(KeyboardPointer keyboard, KeysPointer key, NativeError error);

  @Name("axle_keyboard_up")
  static native boolean keyboardUp(KeyboardPointer keyboard, KeysPointer key, NativeError error);

  @Name("axle_mouse_open")
  static native MousePointer mouseOpen(
      @Cast("const char*") byte[] display,
      @Cast("const char*") byte[] authorityFile,
      InterruptPointer interrupt,
      NativeError error);

  @Name("axle_mouse_open_wayland")
  static native MousePointer mouseOpenWayland(
      SessionPointer session, InterruptPointer interrupt, NativeError error);

  @Name("axle_mouse_close")
  static native void mouseClose(MousePointer mouse);

  @Name("axle_mouse_set_motion")
  static native void mouseSetMotion(MousePointer mouse, long nanos, int frameRate, int easing);

  @Name("axle_mouse_position")
  static native boolean mousePosition(MousePointer mouse, int[] x, int[] y, NativeError error);

  @Name("axle_mouse_move")
  static native boolean mouseMove(MousePointer mouse, int x, int y, NativeError error);

  @Name("axle_mouse_hover")
  static native boolean mouseHover(MousePointer mouse, int x, int y, NativeError error);

  @Name("axle_mouse_click")
  static native boolean mouseClick(
      MousePointer mouse, int x, int y, int button, int count, long holdNanos, NativeError error);

  @Name("axle_mouse_drag")
  static native boolean mouseDrag(
      MousePointer mouse, int fromX, int fromY, int toX, int toY, int button, NativeError error);

  @Name("axle_mouse_flick")
  static native boolean mouseFlick(
      MousePointer mouse, int x, int y, int dx, int dy, NativeError error);

  @Name("axle_mouse_scroll")
  static native boolean mouseScroll(MousePointer mouse, int dx, int dy, NativeError error);

  @Name("axle_mouse_has_touch")
  static native boolean mouseHasTouch(MousePointer mouse, NativeError error);

  @Name("axle_mouse_touch")
  static native boolean mouseTouch(
      MousePointer mouse,
      int x,
      int y,
      double fromRadius,
      double toRadius,
      double degrees,
      NativeError error);

  @Name("axle_mouse_down")
  static native int mouseDown(MousePointer mouse, int button, NativeError error);

  @Name("axle_mouse_up")
  static native boolean mouseUp(MousePointer mouse, int button, NativeError error);
}
