package dev.axle.internal.linux.protocol;

/** The AT-SPI states that Axle reads, with their bits. */
public enum AtSpiState {
  ACTIVE(1),
  CHECKED(4),
  COLLAPSED(5),
  DEFUNCT(6),
  EDITABLE(7),
  ENABLED(8),
  EXPANDABLE(9),
  EXPANDED(10),
  FOCUSABLE(11),
  FOCUSED(12),
  HAS_TOOLTIP(13),
  HORIZONTAL(14),
  ICONIFIED(15),
  MODAL(16),
  MULTI_LINE(17),
  MULTISELECTABLE(18),
  PRESSED(20),
  SELECTABLE(22),
  SELECTED(23),
  SENSITIVE(24),
  SHOWING(25),
  SINGLE_LINE(26),
  TRANSIENT(28),
  VERTICAL(29),
  VISIBLE(30),
  MANAGES_DESCENDANTS(31),
  INDETERMINATE(32),
  CHECKABLE(41),
  HAS_POPUP(42),
  READ_ONLY(43);

  private final int bit;

  AtSpiState(int bit) {
    this.bit = bit;
  }

  boolean isIn(long states) {
    return (states >>> bit & 1) != 0;
  }
}
