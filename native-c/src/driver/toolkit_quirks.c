/* The table of toolkits' input quirks. Other code reads its fields and tests for no toolkit. */
#include "driver/toolkit_quirks.h"

#include "base/clock.h"

const axle_toolkit AXLE_TOOLKITS[] = {
    /* Qt */
    {
        /* Qt marks even its top-level windows as fit for embedding. */
        .x11.has_xembed_info = true,
        .threads = {"WaylandEventThr", "QXcbEventQueue"},
        .quirks.confirms_input = true,
        .quirks.answers_pings = true,
        /* Qt answers a ping while it reads a batch of events, before its widgets get them. */
        .quirks.answers_pings_early = true,
        /* Qt's answer to a ping reaches every GTK program, and IBus's XIM server is one. */
        .quirks.pong_wakes_others = true,
        /* Qt queues the keys that it hands to IBus, and gets them back in order. */
        .quirks.queues_keys_for_input_method = true,
        /*
         * A menu closes, and chooses nothing, at a press near where Qt last saw the pointer before
         * the menu opened. Seven moves inside the menu lift that, not counting the one that enters.
         * Qt merges moves that it reads together.
         */
        .quirks.moves_before_pop_up_press = 8,
    },
    /* GTK, and any other window that answers pings, such as a browser's */
    {
        .quirks.confirms_input = true,
        .quirks.answers_pings = true,
        /* Chromium does not listen for changes to single keys, and its windows match this row. */
        .quirks.misses_keymap_changes = true,
    },
    /* AWT and Swing */
    {
        /* AWT gives each top-level window a child that takes the focus. */
        .x11.child_class = "FocusProxy",
        .threads = {"AWT-XAWT", "AWT-EventQueue"},
        .quirks.confirms_input = true,
        /*
         * AWT answers no ping. It reads a window's state when notified of a change, and ignores a
         * state that is the same.
         */
        .quirks.rereads_window_state = true,
        /* AWT keeps only 16 bits of a key's character. */
        .quirks.needs_surrogate_pairs = true,
        /*
         * While the focus moves, AWT holds back only keys with a later time stamp than the one that
         * moved it. Those of the same millisecond would land in the old field.
         */
        .quirks.focus_key_hold_ms = 3,
        /* AWT takes the horizontal wheel for extra buttons. Swing scrolls sideways with Shift. */
        .quirks.scrolls_sideways_with_shift = true,
        /* Input is handled on AWT's event thread, which no wait reaches. */
        .quirks.starts_drag_late = true,
    },
    /* Chromium and Electron on Wayland. On X11 the row of GTK matches first. */
    {
        .threads = {"Chrome_IOThread"},
        .quirks.confirms_input = true,
        .quirks.answers_pings = true,
        /* As a Wayland client, it keeps only 16 bits of a key's character. */
        .quirks.needs_hex_entry = true,
    },
    /* Pages in Chromium, Electron and Firefox. A row with roles is looked up only for a drag. */
    {
        /* Firefox and Chromium say "browser", Electron "browser-window", and web apps "pop-up". */
        .x11.roles = {"browser", "pop-up"},
        /*
         * Input is handled by the page, which no wait reaches. Chromium cancels a drag that its
         * page starts after the pointer has left the window. Firefox takes up its page's drag only
         * at the next move.
         */
        .quirks.starts_drag_late = true,
    },
};

const size_t AXLE_TOOLKIT_COUNT = sizeof AXLE_TOOLKITS / sizeof *AXLE_TOOLKITS;

const axle_common_quirks AXLE_COMMON_QUIRKS = {
    /* Chromium and Swing have the longest default. */
    .double_click_time = 500 * AXLE_MILLISECOND,
    /* GTK 3 has the longest default. */
    .triple_click_time = 800 * AXLE_MILLISECOND,
    /* Toolkits allow about 5 pixels, times the scale factor. */
    .double_click_distance = 16,
    /* Chromium takes presses with the same time stamp for one. */
    .press_interval_ms = 4,
    /* Toolkits start a drag only when the pointer has moved this far from the press. */
    .usual_drag_threshold = 8,
    .longest_drag_threshold = 32,
    /*
     * Qt notifies the window manager of each key. Openbox takes longer over each, the more are
     * queued, and would show no window for a minute after 100,000.
     */
    .keys_ahead_of_manager = 1000,
    /*
     * An unknown window that answers no ping is notified of a new keymap, which Xlib then reads. It
     * does so for real changes too, ahead of the keys, so the notifications must outnumber those.
     */
    .keymap_notifications = 16,
};

/*
 * These workarounds also apply to every window, and have no value to set:
 *
 * - input/key_sender.c sends one key at a time while an input method runs. GTK 4's module for IBus
 *   runs the main loop while it waits for the answer about a key, so the next key is handled inside
 *   the first and finishes before it. XIM stalls if keys arrive while others are on their way back.
 * - input/mouse.c moves the pointer before a click on the same spot. A busy GTK 4 loses about one
 *   click in twenty if no motion has come since the last one.
 * - input/click_spacing.c looks at the last two presses. GTK 3 calls a press triple if the one
 *   before last was recent and near, whatever came between. GTK also loses a double click that
 *   follows soon after a click anywhere else.
 * - input/drag.c waits for the target's answer to each move. AWT reports each move without waiting,
 *   and Chromium loses the data if a second move arrives while it fetches them.
 * - x11/sync/application_sync.c selects two event masks on the root window. GTK sends its answer to
 *   a ping with SubstructureNotify, and Qt with StructureNotify.
 */
